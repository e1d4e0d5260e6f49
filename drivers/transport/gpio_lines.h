/* SPDX-License-Identifier: GPL-2.0 */
/* The GPIOs of the bus. Nothing here knows about time. */
#ifndef LCD_PINS_H
#define LCD_PINS_H

#include "screen/chip.h"

struct device;
struct gpio_desc;

/**
 * struct lcd_pins - the GPIOs of the bus
 * @lines: for each controller, the data lines and then its enable line: in one
 *	array, they change in one transfer to an expander
 * @rs: register select
 * @rw: read or write; NULL if it is tied low
 * @width: data lines, 4 or 8
 * @chips: enable lines, 1 or 2
 * @sleeps: some line cannot be set from a timer's callback
 * @inputs: some data line may be an input
 * @rs_level: the level of @rs
 */
struct lcd_pins {
	struct gpio_desc *lines[LCD_MAX_CHIPS][8 + 1];
	struct gpio_desc *rs;
	struct gpio_desc *rw;
	unsigned int width;
	unsigned int chips;
	bool sleeps;
	bool inputs;
	bool rs_level;
};

int lcd_pins_request(struct lcd_pins *pins, struct device *dev);

/* These may sleep. */
int lcd_pins_rest(struct lcd_pins *pins);
int lcd_pins_begin_read(struct lcd_pins *pins);
int lcd_pins_end_read(struct lcd_pins *pins);

/* These sleep only if @pins->sleeps. */
int lcd_pins_select(struct lcd_pins *pins, bool rs);
int lcd_pins_preset(struct lcd_pins *pins, u8 data);
int lcd_pins_strobe(struct lcd_pins *pins, unsigned int chip, u8 data);
int lcd_pins_enable(struct lcd_pins *pins, unsigned int chip, bool level);
int lcd_pins_sample(struct lcd_pins *pins);

#endif
