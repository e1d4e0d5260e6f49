/* SPDX-License-Identifier: GPL-2.0 */
/* The dialect of /dev/lcd: what programs for the kernel's charlcd expect. */
#ifndef LCD_LEGACY_H
#define LCD_LEGACY_H

#include "text/charlcd_seq.h"

enum lcd_legacy_state {
	LCD_LEGACY_TEXT,
	LCD_LEGACY_ESCAPE,
	LCD_LEGACY_BRACKET,
	LCD_LEGACY_BRACKET_2,
	LCD_LEGACY_LSEQ,
	LCD_LEGACY_UNKNOWN,
};

/* The parser of one open file. All zeroes is the state of a new one. */
struct lcd_legacy {
	enum lcd_legacy_state state;
	unsigned int length;	/* of the sequence so far, without its ESC */
	struct lcd_lseq lseq;
};

void lcd_legacy_write(struct lcd_legacy *legacy, struct lcd_screen *screen,
		      const u8 *bytes, size_t count);

#endif
