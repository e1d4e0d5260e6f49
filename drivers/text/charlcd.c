// SPDX-License-Identifier: GPL-2.0
/* The dialect of /dev/lcd. */
#include "text/charlcd.h"

/* An unknown sequence swallows as much as the longest "ESC [ L" one. */
#define LCD_LEGACY_LIMIT	(2 + LCD_LSEQ_LIMIT)

static void lcd_legacy_put(struct lcd_screen *screen, u8 code)
{
	if (!screen->past && lcd_screen_cursor(screen).col < screen->geo.cols)
		lcd_screen_put(screen, LCD_RAW | code);
}

static void lcd_legacy_newline(struct lcd_screen *screen)
{
	struct lcd_pos pos = lcd_lseq_cursor(screen);

	lcd_screen_erase(screen, pos.row, pos.col, screen->geo.cols);
	lcd_screen_goto(screen, (pos.row + 1) % screen->geo.rows, 0);
}

static enum lcd_legacy_state lcd_legacy_text(struct lcd_screen *screen, u8 byte)
{
	switch (byte) {
	case '\e':
		return LCD_LEGACY_ESCAPE;
	case '\b':
		lcd_lseq_back(screen);
		lcd_legacy_put(screen, ' ');
		lcd_lseq_back(screen);
		break;
	case '\t':
		lcd_legacy_put(screen, ' ');
		break;
	case '\n':
		lcd_legacy_newline(screen);
		break;
	case '\f':
		lcd_screen_command(screen, LCD_CLEAR);
		break;
	case '\r':
		lcd_screen_goto(screen, lcd_screen_cursor(screen).row, 0);
		break;
	default:
		lcd_legacy_put(screen, byte);
	}
	return LCD_LEGACY_TEXT;
}

static enum lcd_legacy_state lcd_legacy_sequence(struct lcd_legacy *legacy,
						 struct lcd_screen *screen, u8 byte)
{
	enum lcd_lseq_result result;

	switch (legacy->state) {
	case LCD_LEGACY_ESCAPE:
		return byte == '[' ? LCD_LEGACY_BRACKET : LCD_LEGACY_UNKNOWN;
	case LCD_LEGACY_BRACKET:
		legacy->lseq.len = 0;
		if (byte == 'L')
			return LCD_LEGACY_LSEQ;
		if (byte == '2')
			return LCD_LEGACY_BRACKET_2;
		if (byte != 'H')
			return LCD_LEGACY_UNKNOWN;
		lcd_screen_goto(screen, 0, 0);
		return LCD_LEGACY_TEXT;
	case LCD_LEGACY_BRACKET_2:
		if (byte != 'J')
			return LCD_LEGACY_UNKNOWN;
		lcd_screen_command(screen, LCD_CLEAR);
		return LCD_LEGACY_TEXT;
	case LCD_LEGACY_LSEQ:
		result = lcd_lseq_feed(&legacy->lseq, screen, byte);
		if (result == LCD_LSEQ_UNKNOWN)
			return LCD_LEGACY_UNKNOWN;
		return result == LCD_LSEQ_MORE ? LCD_LEGACY_LSEQ : LCD_LEGACY_TEXT;
	default:
		return legacy->length < LCD_LEGACY_LIMIT ? LCD_LEGACY_UNKNOWN : LCD_LEGACY_TEXT;
	}
}

void lcd_legacy_write(struct lcd_legacy *legacy, struct lcd_screen *screen,
		      const u8 *bytes, size_t count)
{
	for (; count; count--, bytes++) {
		if (legacy->state == LCD_LEGACY_TEXT || *bytes == '\n') {
			legacy->length = 0;
			legacy->state = lcd_legacy_text(screen, *bytes);
		} else {
			legacy->length++;
			legacy->state = lcd_legacy_sequence(legacy, screen, *bytes);
		}
	}
}
