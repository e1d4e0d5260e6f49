// SPDX-License-Identifier: GPL-2.0
/* Initialisation by instruction: from any state, without blanking the glass. */
#include <linux/device.h>

#include "controller/controller.h"
#include "controller/timing.h"

#define LCD_SECOND_SYNC_NS	(100 * NSEC_PER_USEC)
#define LCD_WS0010_SYNCS	5

/*
 * Where time is cheap, allow for clones whose Clear and Home take longer. This
 * also covers the 4.1 ms after the first pulse of the sequence.
 */
#define LCD_SLOW_CLONE_NS	(5 * NSEC_PER_MSEC)

static struct lcd_pace lcd_glass_nominal(const struct lcd_glass *glass)
{
	struct lcd_pace pace = lcd_pace_at(glass->config->clock_hz);

	pace.home = max(pace.home, glass->config->variant->min_home_ns);
	return pace;
}

static void lcd_glass_hold_long(struct lcd_glass *glass)
{
	lcd_bus_hold(&glass->bus, max_t(u32, glass->bus.pace.home, LCD_SLOW_CLONE_NS));
}

/* Give up on the busy flag, until the next initialisation. */
static void lcd_glass_flag_stuck(struct lcd_glass *glass)
{
	if (!glass->flag_logged)
		dev_warn(glass->dev, "busy flag stays set, falling back to timed waits\n");
	glass->flag_logged = true;
	glass->flag_stuck = true;
	glass->bus.pace = lcd_glass_nominal(glass);
	lcd_pace_extend(&glass->bus.pace, &glass->measured);
}

/* Wait for the busy flag, if there is one to trust. */
int lcd_glass_await(struct lcd_glass *glass)
{
	unsigned int chip;
	int err = 0;

	if (!glass->config->allow_reads || glass->flag_stuck)
		return 0;
	for (chip = 0; chip < glass->config->geo.chips && !err; chip++)
		err = lcd_pace_await(&glass->bus, chip);
	if (err != -ETIME)
		return lcd_glass_result(glass, err);
	lcd_glass_flag_stuck(glass);
	return 0;
}

static int lcd_glass_measure(struct lcd_glass *glass)
{
	struct lcd_pace one, all = {}, nominal = lcd_glass_nominal(glass);
	unsigned int chip;

	for (chip = 0; chip < glass->config->geo.chips; chip++) {
		int err = lcd_pace_measure(&glass->bus, chip, &nominal, &one);

		if (err == -ETIME) {
			lcd_glass_flag_stuck(glass);
			return 0;
		}
		if (err)
			return lcd_glass_result(glass, err);
		lcd_pace_extend(&all, &one);
	}
	glass->flag_stuck = false;
	glass->measured = all;
	glass->bus.pace = all;
	return 0;
}

/*
 * Three times "8-bit mode", in one pulse each, leave any controller in 8-bit
 * mode. If half a byte was pending, the first completes it, at worst to Home.
 */
static int lcd_glass_sync_hd44780(struct lcd_glass *glass, u8 function)
{
	u8 sync = LCD_FUNCTION | LCD_FUNCTION_8BIT | function;
	int err;

	err = lcd_glass_all(glass, LCD_OP_SYNC, sync);
	if (err)
		return err;
	lcd_glass_hold_long(glass);

	err = lcd_glass_all(glass, LCD_OP_SYNC, sync);
	if (err)
		return err;
	lcd_bus_hold(&glass->bus, LCD_SECOND_SYNC_NS + glass->bus.pace.command);
	return lcd_glass_all(glass, LCD_OP_SYNC, sync);
}

/* Here the stray instruction could be 0x13, which switches the panel off. */
static int lcd_glass_sync_ws0010(struct lcd_glass *glass)
{
	int i, err = 0;

	for (i = 0; i < LCD_WS0010_SYNCS && !err; i++)
		err = lcd_glass_all(glass, LCD_OP_SYNC, 0);
	return err;
}

/* Undo the shift, which cannot be set, and have the modes sent again. */
int lcd_glass_home(struct lcd_glass *glass)
{
	int err = lcd_glass_all(glass, LCD_OP_COMMAND, LCD_HOME);
	unsigned int chip;

	lcd_glass_hold_long(glass);
	for (chip = 0; chip < LCD_MAX_CHIPS; chip++)
		glass->shown[chip].stale |= LCD_STALE_MODES | LCD_STALE_ADDRESS;
	glass->unconfirmed = true;
	return err;
}

/* Get in step with the controllers. The next lcd_glass_show() repaints them. */
int lcd_glass_reset(struct lcd_glass *glass, u8 function)
{
	const struct lcd_config *config = glass->config;
	unsigned int chip;
	int err;

	/* A controller that is yet to be measured may be the slowest there is. */
	glass->bus.pace = config->allow_reads ? lcd_pace_at(LCD_CLOCK_MIN_HZ) :
						lcd_glass_nominal(glass);
	err = lcd_glass_result(glass, lcd_pins_rest(&glass->bus.pins));
	if (err)
		return err;
	/* A Clear may be running, from noise or from whoever had the panel before. */
	lcd_glass_hold_long(glass);

	err = config->variant->ws0010 ? lcd_glass_sync_ws0010(glass) :
					lcd_glass_sync_hd44780(glass, function);
	if (!err && config->bus_width == 4)
		err = lcd_glass_all(glass, LCD_OP_SYNC, LCD_FUNCTION);
	if (!err)
		err = lcd_glass_all(glass, LCD_OP_COMMAND, LCD_FUNCTION | function);
	if (!err && config->variant->ws0010)
		err = lcd_glass_all(glass, LCD_OP_COMMAND, LCD_WS0010_TEXT_ON);
	if (!err && config->allow_reads)
		err = lcd_glass_measure(glass);
	if (!err)
		err = lcd_glass_home(glass);

	for (chip = 0; chip < LCD_MAX_CHIPS; chip++)
		glass->shown[chip].stale |= LCD_STALE_RAM;
	glass->in_step = !err;
	return err;
}

/* The panel may have got its power just now. */
void lcd_glass_power_up(struct lcd_glass *glass)
{
	glass->in_step = false;
	lcd_bus_hold(&glass->bus, glass->config->variant->power_on_ns);
}

/* The rest of the datasheet's sequence, for a glass that has nothing to keep. */
int lcd_glass_wipe(struct lcd_glass *glass)
{
	int err = lcd_glass_all(glass, LCD_OP_COMMAND, LCD_DISPLAY) ?:
		  lcd_glass_all(glass, LCD_OP_COMMAND, LCD_CLEAR) ?: lcd_glass_await(glass);

	lcd_glass_hold_long(glass);
	return err;
}
