/* SPDX-License-Identifier: GPL-2.0 */
/* A time in jiffies that may not be set. All zeroes is unset. */
#ifndef LCD_DEADLINE_H
#define LCD_DEADLINE_H

#include <linux/jiffies.h>

struct lcd_deadline {
	bool set;
	unsigned long at;
};

static inline void lcd_deadline_set(struct lcd_deadline *deadline, unsigned int ms)
{
	deadline->set = true;
	deadline->at = jiffies + msecs_to_jiffies(ms);
}

/* The jiffies that are left, or 0. One that has passed is unset, because jiffies wrap. */
static inline unsigned long lcd_deadline_left(struct lcd_deadline *deadline)
{
	long left = deadline->at - jiffies;

	if (left <= 0)
		deadline->set = false;
	return deadline->set ? left : 0;
}

#endif
