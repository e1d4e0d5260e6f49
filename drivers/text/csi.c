// SPDX-License-Identifier: GPL-2.0
/* ECMA-48 control sequences. */
#include <linux/ctype.h>
#include <linux/minmax.h>

#include "text/csi.h"

#define LCD_CSI_MAX_NUMBER	99999999U

#define LCD_MODE_AUTOWRAP	7
#define LCD_MODE_BLINK		12
#define LCD_MODE_CURSOR		25

/* Go to the nearest visible position. Only a newline leads below the last row. */
static void lcd_csi_goto(struct lcd_screen *screen, int row, int col, bool stay_below)
{
	int last_row = screen->geo.rows - 1 + (stay_below && screen->below);
	int last_col = screen->geo.cols - 1;

	lcd_screen_goto(screen, clamp(row, 0, last_row), clamp(col, 0, last_col));
}

void lcd_csi_move(struct lcd_screen *screen, int down, int right)
{
	struct lcd_pos pos = lcd_screen_cursor(screen);

	lcd_csi_goto(screen, (int)pos.row + down, (int)pos.col + right, true);
}

/* @part is 0 for "from the cursor on", 1 for "up to it" and 2 for all. */
static void lcd_csi_erase_line(struct lcd_screen *screen, u32 part)
{
	struct lcd_pos pos = lcd_screen_cursor(screen);

	/* After a full row the cursor is still on the last character, which must stay. */
	if (part == 0)
		lcd_screen_erase(screen, pos.row, pos.col + screen->past, screen->geo.span);
	else if (part <= 2)
		lcd_screen_erase(screen, pos.row, 0, part == 1 ? pos.col + 1 : screen->geo.span);
}

static void lcd_csi_erase_display(struct lcd_screen *screen, u32 part)
{
	unsigned int row, here = lcd_screen_cursor(screen).row;

	if (part == 2)
		lcd_screen_erase_all(screen);
	if (part >= 2)
		return;
	for (row = 0; row < screen->geo.rows; row++)
		if (part ? row < here : row > here)
			lcd_screen_erase(screen, row, 0, screen->geo.span);
	lcd_csi_erase_line(screen, part);
}

static void lcd_csi_modes(const struct lcd_csi *csi, struct lcd_screen *screen, bool on)
{
	unsigned int i;

	for (i = 0; i <= csi->last; i++) {
		if (csi->params[i] == LCD_MODE_AUTOWRAP)
			screen->autowrap = on;
		else if (csi->params[i] == LCD_MODE_BLINK)
			lcd_screen_set_flag(screen, LCD_DISPLAY, LCD_DISPLAY_BLINK, on);
		else if (csi->params[i] == LCD_MODE_CURSOR)
			lcd_screen_set_flag(screen, LCD_DISPLAY,
					    on ? LCD_DISPLAY_CURSOR : LCD_DISPLAY_MARK, on);
	}
}

static void lcd_csi_standard(const struct lcd_csi *csi, struct lcd_screen *screen, u8 final)
{
	struct lcd_pos pos = lcd_screen_cursor(screen);
	int n = csi->params[0] ?: 1;

	switch (final) {
	case 'A':
		lcd_csi_move(screen, -n, 0);
		break;
	case 'B':
	case 'e':
		lcd_csi_move(screen, n, 0);
		break;
	case 'C':
	case 'a':
		lcd_csi_move(screen, 0, n);
		break;
	case 'D':
		lcd_csi_move(screen, 0, -n);
		break;
	case 'E':
		lcd_csi_goto(screen, pos.row + n, 0, true);
		break;
	case 'F':
		lcd_csi_goto(screen, (int)pos.row - n, 0, true);
		break;
	case 'G':
	case '`':
		lcd_csi_goto(screen, pos.row, n - 1, true);
		break;
	case 'd':
		lcd_csi_goto(screen, n - 1, pos.col, false);
		break;
	case 'H':
	case 'f':
		lcd_csi_goto(screen, n - 1, (int)csi->params[1] - 1, false);
		break;
	case 'J':
		lcd_csi_erase_display(screen, csi->params[0]);
		break;
	case 'K':
		lcd_csi_erase_line(screen, csi->params[0]);
		break;
	case 'X':
		lcd_screen_erase(screen, pos.row, pos.col, pos.col + n);
		break;
	case 's':
		screen->saved = pos;
		break;
	case 'u':
		lcd_screen_goto(screen, screen->saved.row, screen->saved.col);
		break;
	}
}

static void lcd_csi_run(const struct lcd_csi *csi, struct lcd_screen *screen, u8 final)
{
	if (!csi->prefix)
		lcd_csi_standard(csi, screen, final);
	else if (csi->prefix == '?' && (final == 'h' || final == 'l'))
		lcd_csi_modes(csi, screen, final == 'h');
	else if (csi->prefix == '>' && final == 'b')
		lcd_screen_set_backlight(screen, csi->params[0]);
}

/* Take a printable ASCII byte. Returns whether it ended the sequence. */
bool lcd_csi_feed(struct lcd_csi *csi, struct lcd_screen *screen, u8 byte)
{
	u32 *param = &csi->params[csi->last];

	if (byte >= '@') {
		if (!csi->foreign)
			lcd_csi_run(csi, screen, byte);
		return true;
	}

	if (isdigit(byte))
		*param = min(*param * 10 + byte - '0', LCD_CSI_MAX_NUMBER);
	else if (byte == ';' && csi->last < LCD_CSI_PARAMS - 1)
		csi->last++;
	else if (byte >= '<' && !csi->started)
		csi->prefix = byte;
	else
		csi->foreign = true;
	csi->started = true;
	return false;
}
