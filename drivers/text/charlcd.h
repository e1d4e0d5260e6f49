/* SPDX-License-Identifier: GPL-2.0 */
/* The dialect of /dev/lcd: what programs for the kernel's charlcd expect. */
#ifndef LCD_CHARLCD_H
#define LCD_CHARLCD_H

#include "screen/window.h"
#include "text/charlcd_seq.h"

enum lcd_charlcd_state {
	LCD_CHARLCD_TEXT,
	LCD_CHARLCD_ESCAPE,
	LCD_CHARLCD_BRACKET,
	LCD_CHARLCD_BRACKET_2,
	LCD_CHARLCD_SEQ,
	LCD_CHARLCD_UNKNOWN,
};

/* The parser of one open file. All zeroes is the state of a new one. */
struct lcd_charlcd {
	enum lcd_charlcd_state state;
	unsigned int length;	/* of the sequence so far, without its ESC */
	struct lcd_seq seq;
	struct lcd_window window;
};

void lcd_charlcd_write(struct lcd_charlcd *parser, struct lcd_screen *screen,
		       const u8 *bytes, size_t count);

#endif
