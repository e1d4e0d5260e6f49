// SPDX-License-Identifier: GPL-2.0
/*
 * Windows. While a window's text is parsed, its rectangle and its cursor take the
 * place of the shared ones in the screen, so the parsers need not know of it.
 */
#include "screen/window.h"

static void lcd_window_swap(struct lcd_window *window, struct lcd_screen *screen)
{
	const struct lcd_writer in = window->other;

	window->other = (struct lcd_writer){
		screen->area, screen->regs, screen->chip, screen->past, screen->below,
		screen->autowrap, screen->saved, screen->scrolls,
	};
	screen->area = in.area;
	screen->regs = in.regs;
	screen->chip = in.chip;
	screen->past = in.past;
	screen->below = in.below;
	screen->autowrap = in.autowrap;
	screen->saved = in.saved;
	screen->scrolls = in.scrolls;
	screen->confined = !screen->confined;
}

void lcd_window_enter(struct lcd_window *window, struct lcd_screen *screen)
{
	if (!window->open)
		return;
	window->backlight = screen->backlight;
	window->requests = screen->requests;
	lcd_window_swap(window, screen);
}

/* Undo whatever the text has asked of the panel as a whole. */
void lcd_window_leave(struct lcd_window *window, struct lcd_screen *screen)
{
	if (!window->open)
		return;
	window->requests.hold = screen->requests.hold;
	screen->requests = window->requests;
	screen->backlight = window->backlight;
	lcd_window_swap(window, screen);
}

void lcd_window_close(struct lcd_window *window, struct lcd_screen *screen)
{
	lcd_window_leave(window, screen);
	window->open = false;
	window->fixed = false;
}

/*
 * Confine text to @area, whose size reaches to the panel's edge where it is 0.
 * Its cells keep what they have. Returns false if it does not lie on the glass.
 */
bool lcd_window_open(struct lcd_window *window, struct lcd_screen *screen, struct lcd_area area)
{
	const struct lcd_geometry *geo = &screen->geo;

	if (area.row >= geo->rows || area.rows > geo->rows - area.row ||
	    area.col >= geo->cols || area.cols > geo->cols - area.col)
		return false;
	area.rows = area.rows ?: geo->rows - area.row;
	area.cols = area.cols ?: geo->cols - area.col;
	area.span = area.cols;

	lcd_window_close(window, screen);
	window->open = true;
	window->other = (struct lcd_writer){
		.area = area,
		.regs = { .line_len = geo->line_len, .entry = LCD_ENTRY_INCREMENT },
		.autowrap = true,
	};
	lcd_window_enter(window, screen);
	lcd_screen_goto(screen, 0, 0);
	return true;
}
