// SPDX-License-Identifier: GPL-2.0
/* The dialect of /dev/lcdN: sorts code points into text, controls and sequences. */
#include "text/terminal.h"

#define LCD_TAB_WIDTH	8U

#define LCD_CAN		0x18
#define LCD_SUB		0x1a
#define LCD_DEL		0x7f
#define LCD_C1_FIRST	0x80
#define LCD_C1_LAST	0x9f

/* What the VT100's second character set has from '`' to '~', less its names of controls. */
static const u16 lcd_line_drawing[] =
	L"◆▒bcde°±hi┘┐┌└┼▔▔─▂▁├┤┴┬│≤≥π≠£·";

/* Spaces, not a move, so that a file shows the same with its tabs expanded. */
static void lcd_term_tab(struct lcd_screen *screen)
{
	unsigned int left;

	lcd_screen_put(screen, ' ');
	for (left = LCD_TAB_WIDTH - 1; left && !screen->past; left--) {
		if (lcd_screen_cursor(screen).col % LCD_TAB_WIDTH == 0)
			break;
		lcd_screen_put(screen, ' ');
	}
}

/* Returns false for the bytes below 0x20 that have no meaning as controls. */
static bool lcd_term_control(struct lcd_screen *screen, u32 ch)
{
	switch (ch) {
	case '\b':
		/* After a full row the cursor has not left the last character. */
		lcd_csi_move(screen, 0, screen->past ? 0 : -1);
		return true;
	case '\t':
		lcd_term_tab(screen);
		return true;
	case '\n':
	case '\v':
		lcd_screen_newline(screen);
		return true;
	case '\f':
		lcd_screen_command(screen, LCD_CLEAR);
		return true;
	case '\r':
		lcd_screen_return(screen);
		return true;
	}
	return false;
}

static void lcd_term_text(struct lcd_term *term, struct lcd_screen *screen, u32 ch)
{
	if (ch < ' ' && lcd_term_control(screen, ch))
		term->setter.ch = 0;
	else if (ch < LCD_SLOTS || term->decoder.encoding == LCD_BYTES)
		lcd_typeset(&term->setter, screen, LCD_RAW | ch);
	else if (term->line_drawing && ch >= '`' && ch < LCD_DEL)
		lcd_typeset(&term->setter, screen, lcd_line_drawing[ch - '`']);
	else if (ch >= ' ' && ch != LCD_DEL)
		lcd_typeset(&term->setter, screen, ch);
}

static enum lcd_term_state lcd_term_escape(struct lcd_term *term, struct lcd_screen *screen,
					   u8 byte)
{
	switch (byte) {
	case '[':
		term->csi = (struct lcd_csi){};
		return LCD_TERM_CSI;
	case ']':
	case 'P':
	case 'X':
	case '^':
	case '_':
		return LCD_TERM_STRING;
	case '%':
		return LCD_TERM_PERCENT;
	case '7':
		screen->saved = lcd_screen_cursor(screen);
		break;
	case '8':
		lcd_screen_goto(screen, screen->saved.row, screen->saved.col);
		break;
	case '(':
		return LCD_TERM_CHARSET;
	case 'D':
	case 'M':
		lcd_csi_index(screen, byte == 'D' ? 1 : -1);
		break;
	case 'E':
		lcd_screen_newline(screen);
		break;
	case 'c':
		lcd_screen_reset(screen);
		term->line_drawing = false;
		if (term->decoder.encoding == LCD_BYTES)
			term->decoder.encoding = LCD_UTF8;
		break;
	}
	return byte < '0' ? LCD_TERM_FOREIGN : LCD_TERM_TEXT;
}

/* Take a printable ASCII byte within a sequence, and return the next state. */
static enum lcd_term_state lcd_term_sequence(struct lcd_term *term, struct lcd_screen *screen,
					     u8 byte)
{
	switch (term->state) {
	case LCD_TERM_ESCAPE:
		return lcd_term_escape(term, screen, byte);
	case LCD_TERM_CSI:
		if (byte == 'L' && !term->csi.started) {
			term->seq.len = 0;
			return LCD_TERM_CHARLCD;
		}
		if (lcd_csi_feed(&term->csi, screen, &term->window, byte))
			return LCD_TERM_TEXT;
		return LCD_TERM_CSI;
	case LCD_TERM_CHARLCD:
		if (lcd_seq_feed(&term->seq, screen, byte) == LCD_SEQ_MORE)
			return LCD_TERM_CHARLCD;
		return LCD_TERM_TEXT;
	case LCD_TERM_PERCENT:
		if (byte == '@')
			term->decoder.encoding = LCD_BYTES;
		else if (byte == 'G' || byte == '8')
			term->decoder.encoding = LCD_UTF8;
		break;
	case LCD_TERM_CHARSET:
		term->line_drawing = byte == '0';
		break;
	default:
		break;
	}
	return byte < '0' ? LCD_TERM_FOREIGN : LCD_TERM_TEXT;
}

static void lcd_term_char(struct lcd_term *term, struct lcd_screen *screen, u32 ch)
{
	/* A C1 control is ESC and a letter in one character. */
	bool c1 = ch >= LCD_C1_FIRST && ch <= LCD_C1_LAST && term->decoder.encoding != LCD_BYTES;

	if (ch == '\e' || c1) {
		term->setter.ch = 0;
		term->length = 0;
		term->state = c1 ? lcd_term_escape(term, screen, ch - 0x40) : LCD_TERM_ESCAPE;
		return;
	}
	if (term->state == LCD_TERM_TEXT) {
		lcd_term_text(term, screen, ch);
		return;
	}

	if (ch == LCD_CAN || ch == LCD_SUB) {
		term->state = LCD_TERM_TEXT;
	} else if (term->state == LCD_TERM_STRING && ch != '\n') {
		if (ch == '\a')
			term->state = LCD_TERM_TEXT;
	} else if (ch >= ' ' && ch < LCD_DEL) {
		term->state = lcd_term_sequence(term, screen, ch);
	} else {
		/* No sequence can contain this character: drop the sequence, and show it. */
		term->state = LCD_TERM_TEXT;
		lcd_term_text(term, screen, ch);
	}
	if (++term->length >= LCD_TERM_LIMIT)
		term->state = LCD_TERM_TEXT;
}

void lcd_term_write(struct lcd_term *term, struct lcd_screen *screen,
		    const u8 *bytes, size_t count)
{
	u32 chars[LCD_DECODE_MAX];
	unsigned int i, n;

	lcd_window_enter(&term->window, screen);
	for (; count; count--, bytes++) {
		bool plain = lcd_decode_is_plain(&term->decoder, *bytes);

		/* Nearly all text is this, and the short cut halves its cost. */
		if (plain && term->state == LCD_TERM_TEXT && *bytes >= ' ' && *bytes != LCD_DEL &&
		    !term->line_drawing) {
			lcd_typeset_cell(&term->setter, screen, *bytes);
			continue;
		}
		chars[0] = *bytes;
		n = plain ? 1 : lcd_decode(&term->decoder, *bytes, chars);
		for (i = 0; i < n; i++)
			lcd_term_char(term, screen, chars[i]);
	}
	lcd_window_leave(&term->window, screen);
}

void lcd_term_close(struct lcd_term *term, struct lcd_screen *screen)
{
	u32 chars[LCD_DECODE_MAX];
	unsigned int i, n = lcd_decode_end(&term->decoder, chars);

	lcd_window_enter(&term->window, screen);
	for (i = 0; i < n; i++)
		lcd_term_char(term, screen, chars[i]);
	lcd_window_leave(&term->window, screen);
}
