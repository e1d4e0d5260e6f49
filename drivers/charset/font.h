/* SPDX-License-Identifier: GPL-2.0 */
/* Glyphs for characters that a ROM may lack. */
#ifndef LCD_FONT_H
#define LCD_FONT_H

#include <linux/types.h>

#define LCD_FONT_WIDTH	5
#define LCD_FONT_HEIGHT	8

bool lcd_font_draw(u32 ch, u8 *rows);

#endif
