/* SPDX-License-Identifier: GPL-2.0 */
/* Execution times: from the oscillator's frequency, or from the busy flag. */
#ifndef LCD_PACE_H
#define LCD_PACE_H

#include "transport/gpio.h"

#define LCD_CLOCK_MIN_HZ	10000
#define LCD_CLOCK_DEFAULT_HZ	190000	/* the slowest that the datasheet allows */
#define LCD_CLOCK_MAX_HZ	1000000

#define LCD_BUSY_FLAG		0x80

struct lcd_pace lcd_pace_at(u32 hz);
void lcd_pace_extend(struct lcd_pace *pace, const struct lcd_pace *other);
int lcd_pace_await(struct lcd_bus *bus, unsigned int chip);
int lcd_pace_measure(struct lcd_bus *bus, unsigned int chip, const struct lcd_pace *nominal,
		     struct lcd_pace *pace);

#endif
