/* SPDX-License-Identifier: GPL-2.0 */
/* The plain equivalents of compatibility forms. */
#ifndef LCD_PLAIN_H
#define LCD_PLAIN_H

#include <linux/types.h>

#define LCD_PLAIN_MAX	6

unsigned int lcd_plain(u32 ch, u16 *plain);

#endif
