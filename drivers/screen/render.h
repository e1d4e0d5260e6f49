/* SPDX-License-Identifier: GPL-2.0 */
/* From code points to character codes: the ROM, a drawn glyph, or a stand-in. */
#ifndef LCD_RENDER_H
#define LCD_RENDER_H

#include "screen/screen.h"

/* The most that lcd_render_text() writes: UTF-8 for each cell, and newlines. */
#define LCD_TEXT_SIZE	(4 * LCD_CELLS + LCD_MAX_ROWS)

/**
 * struct lcd_slots - the CGRAM slots in automatic use
 * @drawn: the character in each slot, or 0. It stays after it has left the
 *	screen, and costs nothing if it comes back.
 * @visible: mask of the slots whose character is on the screen
 * @reused: mask of the slots that the last assignment gave another meaning
 */
struct lcd_slots {
	u32 drawn[LCD_SLOTS];
	u8 visible;
	u8 reused;
};

void lcd_slots_assign(struct lcd_slots *slots, const struct lcd_screen *screen);
void lcd_render_slot(const struct lcd_screen *screen, const struct lcd_slots *slots,
		     unsigned int slot, u8 *rows);
void lcd_render_chip(const struct lcd_screen *screen, const struct lcd_slots *slots,
		     unsigned int index, struct lcd_chip *chip);
size_t lcd_render_text(const struct lcd_screen *screen, const struct lcd_slots *slots, u8 *text);

#endif
