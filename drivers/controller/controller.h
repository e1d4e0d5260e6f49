/* SPDX-License-Identifier: GPL-2.0 */
/* The shown state, and the transfers that change it. Callers take turns. */
#ifndef LCD_GLASS_H
#define LCD_GLASS_H

#include "controller/config.h"
#include "transport/gpio.h"

/**
 * struct lcd_glass - the controllers of a panel
 * @dev: for messages
 * @config: the panel's description
 * @bus: the way to the controllers
 * @measured: the pace that the busy flag last showed, or zero
 * @flag_stuck: the busy flag timed out, and is ignored
 * @flag_logged: that has been reported
 * @in_step: the controllers are initialised, as far as we know
 * @unconfirmed: there has been output since the modes were last sent on their own
 * @shown: what each controller holds
 * @ops: what is being sent to each
 */
struct lcd_glass {
	struct device *dev;
	const struct lcd_config *config;
	struct lcd_bus bus;
	struct lcd_pace measured;
	bool flag_stuck;
	bool flag_logged;
	bool in_step;
	bool unconfirmed;
	struct lcd_chip shown[LCD_MAX_CHIPS];
	struct lcd_list ops[LCD_MAX_CHIPS];
};

/* glass.c. After an error from any of these, @in_step is false. */
int lcd_glass_init(struct lcd_glass *glass, struct device *dev, const struct lcd_config *config);
int lcd_glass_result(struct lcd_glass *glass, int err);
int lcd_glass_all(struct lcd_glass *glass, enum lcd_op_kind kind, u8 byte);
int lcd_glass_show(struct lcd_glass *glass, const struct lcd_chip *target, u8 reused, bool park);
int lcd_glass_raw(struct lcd_glass *glass, enum lcd_op_kind kind, unsigned int cursor_chip,
		  const u8 *bytes, unsigned int count);

/* reset.c */
void lcd_glass_power_up(struct lcd_glass *glass);
int lcd_glass_reset(struct lcd_glass *glass, u8 function);
int lcd_glass_wipe(struct lcd_glass *glass);
int lcd_glass_home(struct lcd_glass *glass);
int lcd_glass_await(struct lcd_glass *glass);

/* readback.c; only with @config->allow_reads */
int lcd_glass_status(struct lcd_glass *glass, unsigned int chip);
int lcd_glass_read(struct lcd_glass *glass, unsigned int chip, u8 seek, u8 *bytes,
		   unsigned int count);
int lcd_glass_check(struct lcd_glass *glass);

#endif
