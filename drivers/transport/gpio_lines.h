/* SPDX-License-Identifier: GPL-2.0 */
/* The GPIOs of a parallel bus. Nothing here knows about time. */
#ifndef LCD_GPIO_LINES_H
#define LCD_GPIO_LINES_H

#include "screen/instructions.h"

struct device;
struct gpio_desc;

/**
 * struct lcd_lines - the GPIOs of the bus
 * @descs: for each controller, the data lines and then its enable line: in one
 *	array, they change in one transfer to an expander
 * @rs: register select
 * @rw: read or write; NULL if it is tied low
 * @width: data lines, 4 or 8
 * @chips: enable lines, 1 or 2
 * @sleeps: some line cannot be set from a timer's callback
 * @inputs: some data line may be an input
 * @rs_level: the level of @rs
 */
struct lcd_lines {
	struct gpio_desc *descs[LCD_MAX_CHIPS][8 + 1];
	struct gpio_desc *rs;
	struct gpio_desc *rw;
	unsigned int width;
	unsigned int chips;
	bool sleeps;
	bool inputs;
	bool rs_level;
};

int lcd_lines_request(struct lcd_lines *lines, struct device *dev);

/* These may sleep. */
int lcd_lines_idle(struct lcd_lines *lines);
int lcd_lines_begin_read(struct lcd_lines *lines);
int lcd_lines_end_read(struct lcd_lines *lines);

/* These sleep only if @lines->sleeps. */
int lcd_lines_select(struct lcd_lines *lines, bool rs);
int lcd_lines_preset(struct lcd_lines *lines, u8 data);
int lcd_lines_strobe(struct lcd_lines *lines, unsigned int chip, u8 data);
int lcd_lines_enable(struct lcd_lines *lines, unsigned int chip, bool level);
int lcd_lines_sample(struct lcd_lines *lines);

#endif
