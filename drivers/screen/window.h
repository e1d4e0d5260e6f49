/* SPDX-License-Identifier: GPL-2.0 */
/* Windows: a writer confines itself to a rectangle, with a cursor of its own. */
#ifndef LCD_WINDOW_H
#define LCD_WINDOW_H

#include "screen/screen.h"

/**
 * struct lcd_writer - what a window has for itself, and the shared screen too
 * @area: see &struct lcd_screen for all of these
 * @regs: of a window, only the cursor counts
 * @chip: the controller that has the cursor
 * @past: columns beyond the edge
 * @below: the cursor is below the last row
 * @autowrap: text wraps
 * @saved: the saved cursor
 * @scrolls: counts scrolls
 */
struct lcd_writer {
	struct lcd_area area;
	struct lcd_regs regs;
	unsigned int chip;
	unsigned int past;
	bool below;
	bool autowrap;
	struct lcd_pos saved;
	unsigned int scrolls;
};

/**
 * struct lcd_window - the window of one open file; all zeroes is none
 * @open: there is one
 * @fixed: it was set by ioctl, and no text can change it
 * @other: the window's own state; but between entering and leaving, the shared one
 * @backlight: the screen's, as it was on entering
 * @requests: the same
 */
struct lcd_window {
	bool open;
	bool fixed;
	struct lcd_writer other;
	bool backlight;
	struct lcd_requests requests;
};

void lcd_window_enter(struct lcd_window *window, struct lcd_screen *screen);
void lcd_window_leave(struct lcd_window *window, struct lcd_screen *screen);

/* Between those two. */
bool lcd_window_open(struct lcd_window *window, struct lcd_screen *screen, struct lcd_area area);
void lcd_window_close(struct lcd_window *window, struct lcd_screen *screen);

#endif
