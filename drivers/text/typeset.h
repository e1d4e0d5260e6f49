/* SPDX-License-Identifier: GPL-2.0 */
/* From code points to cells: one cell for what a reader sees as one character. */
#ifndef LCD_PRINT_H
#define LCD_PRINT_H

#include "screen/screen.h"

/**
 * struct lcd_printer - the character that one writer printed last
 * @ch: the character, or 0 if nothing can join it any more
 * @cell: where it went
 * @scrolls: the screen's count of scrolls at that time
 * @joining: a zero-width joiner has followed it
 */
struct lcd_printer {
	u32 ch;
	unsigned int cell;
	unsigned int scrolls;
	bool joining;
};

/* Print a character that is known to take one cell. */
static inline void lcd_print_cell(struct lcd_printer *printer, struct lcd_screen *screen, u32 ch)
{
	printer->ch = ch;
	printer->cell = lcd_screen_put(screen, ch);
	printer->scrolls = screen->scrolls;
	printer->joining = false;
}

void lcd_print(struct lcd_printer *printer, struct lcd_screen *screen, u32 ch);

#endif
