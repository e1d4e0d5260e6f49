// SPDX-License-Identifier: GPL-2.0
/* From code points to cells. */
#include "charset/unicode.h"
#include "text/typeset.h"

#define LCD_ZERO_WIDTH_JOINER	0x200d

/*
 * The letter is on the screen already, because nobody knows whether an accent
 * will follow. Since then another writer may have scrolled or replaced it.
 */
static void lcd_print_accent(struct lcd_printer *printer, struct lcd_screen *screen, u32 mark)
{
	unsigned int scrolled = screen->scrolls - printer->scrolls;
	u32 composed = lcd_unicode_compose(printer->ch, mark);
	unsigned int cell = printer->cell;

	if (!composed)
		return;
	if (scrolled) {
		struct lcd_pos pos = lcd_geometry_locate(&screen->geo, cell);

		if (scrolled > pos.row || pos.col >= screen->geo.span)
			return;
		cell = lcd_geometry_cell(&screen->geo, pos.row - scrolled, pos.col);
	}
	if (screen->cells[cell] == printer->ch)
		screen->cells[cell] = composed;
	printer->ch = composed;
}

/* Whether @ch is the next part of an emoji or a flag that has its cell. */
static bool lcd_print_continues(struct lcd_printer *printer, u32 ch)
{
	if (lcd_unicode_is_flag_half(printer->ch) && lcd_unicode_is_flag_half(ch)) {
		printer->ch = 0;
		return true;
	}
	if (printer->joining && lcd_unicode_is_emoji(printer->ch) && lcd_unicode_is_emoji(ch)) {
		printer->joining = false;
		return true;
	}
	return false;
}

void lcd_print(struct lcd_printer *printer, struct lcd_screen *screen, u32 ch)
{
	u32 mark;

	if (ch < 0x80 || ch & LCD_RAW) {
		lcd_print_cell(printer, screen, ch);
	} else if (ch >= LCD_GLYPH_CHAR && ch < LCD_GLYPH_CHAR + LCD_SLOTS) {
		lcd_print_cell(printer, screen, LCD_RAW | (ch - LCD_GLYPH_CHAR));
	} else if (lcd_unicode_is_zero_width(ch)) {
		printer->joining = ch == LCD_ZERO_WIDTH_JOINER;
		lcd_print_accent(printer, screen, ch);
	} else if (!lcd_print_continues(printer, ch)) {
		lcd_print_cell(printer, screen, lcd_unicode_normalise(ch, &mark));
		if (mark)
			lcd_print_cell(printer, screen, mark);
	}
}
