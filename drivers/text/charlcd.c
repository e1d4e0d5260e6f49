// SPDX-License-Identifier: GPL-2.0
/* The dialect of /dev/lcd. */
#include "text/charlcd.h"

/* An unknown sequence swallows as much as the longest "ESC [ L" one. */
#define LCD_CHARLCD_LIMIT	(2 + LCD_SEQ_LIMIT)

static void lcd_charlcd_put(struct lcd_screen *screen, u8 code)
{
	if (!screen->past && lcd_screen_cursor(screen).col < screen->area.cols)
		lcd_screen_put(screen, LCD_RAW | code);
}

static void lcd_charlcd_newline(struct lcd_screen *screen)
{
	struct lcd_pos pos = lcd_seq_cursor(screen);

	lcd_screen_erase(screen, pos.row, pos.col, screen->area.cols);
	lcd_screen_goto(screen, (pos.row + 1) % screen->area.rows, 0);
}

static enum lcd_charlcd_state lcd_charlcd_text(struct lcd_screen *screen, u8 byte)
{
	switch (byte) {
	case '\e':
		return LCD_CHARLCD_ESCAPE;
	case '\b':
		lcd_seq_back(screen);
		lcd_charlcd_put(screen, ' ');
		lcd_seq_back(screen);
		break;
	case '\t':
		lcd_charlcd_put(screen, ' ');
		break;
	case '\n':
		lcd_charlcd_newline(screen);
		break;
	case '\f':
		lcd_screen_command(screen, LCD_CLEAR);
		break;
	case '\r':
		lcd_screen_goto(screen, lcd_screen_cursor(screen).row, 0);
		break;
	default:
		lcd_charlcd_put(screen, byte);
	}
	return LCD_CHARLCD_TEXT;
}

static enum lcd_charlcd_state lcd_charlcd_sequence(struct lcd_charlcd *parser,
						   struct lcd_screen *screen, u8 byte)
{
	enum lcd_seq_result result;

	switch (parser->state) {
	case LCD_CHARLCD_ESCAPE:
		return byte == '[' ? LCD_CHARLCD_BRACKET : LCD_CHARLCD_UNKNOWN;
	case LCD_CHARLCD_BRACKET:
		parser->seq.len = 0;
		if (byte == 'L')
			return LCD_CHARLCD_SEQ;
		if (byte == '2')
			return LCD_CHARLCD_BRACKET_2;
		if (byte != 'H')
			return LCD_CHARLCD_UNKNOWN;
		lcd_screen_goto(screen, 0, 0);
		return LCD_CHARLCD_TEXT;
	case LCD_CHARLCD_BRACKET_2:
		if (byte != 'J')
			return LCD_CHARLCD_UNKNOWN;
		lcd_screen_command(screen, LCD_CLEAR);
		return LCD_CHARLCD_TEXT;
	case LCD_CHARLCD_SEQ:
		result = lcd_seq_feed(&parser->seq, screen, byte);
		if (result == LCD_SEQ_UNKNOWN)
			return LCD_CHARLCD_UNKNOWN;
		return result == LCD_SEQ_MORE ? LCD_CHARLCD_SEQ : LCD_CHARLCD_TEXT;
	default:
		return parser->length < LCD_CHARLCD_LIMIT ? LCD_CHARLCD_UNKNOWN : LCD_CHARLCD_TEXT;
	}
}

void lcd_charlcd_write(struct lcd_charlcd *parser, struct lcd_screen *screen,
		       const u8 *bytes, size_t count)
{
	lcd_window_enter(&parser->window, screen);
	for (; count; count--, bytes++) {
		if (parser->state == LCD_CHARLCD_TEXT || *bytes == '\n') {
			parser->length = 0;
			parser->state = lcd_charlcd_text(screen, *bytes);
		} else {
			parser->length++;
			parser->state = lcd_charlcd_sequence(parser, screen, *bytes);
		}
	}
	lcd_window_leave(&parser->window, screen);
}
