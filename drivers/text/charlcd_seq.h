/* SPDX-License-Identifier: GPL-2.0 */
/* The "ESC [ L" sequences of the kernel's charlcd, which both dialects know. */
#ifndef LCD_LSEQ_H
#define LCD_LSEQ_H

#include "screen/screen.h"

/* Bytes after "ESC [ L" at which an unfinished sequence is dropped. */
#define LCD_LSEQ_LIMIT	22

/* Start a sequence by setting @len to zero. */
struct lcd_lseq {
	u8 len;
	u8 text[LCD_LSEQ_LIMIT];
};

enum lcd_lseq_result {
	LCD_LSEQ_MORE,
	LCD_LSEQ_DONE,
	LCD_LSEQ_UNKNOWN,	/* the first byte starts no sequence */
};

enum lcd_lseq_result lcd_lseq_feed(struct lcd_lseq *seq, struct lcd_screen *screen, u8 byte);
void lcd_lseq_back(struct lcd_screen *screen);

/* The cursor as charlcd counts it: the column goes on past the end of the row. */
static inline struct lcd_pos lcd_lseq_cursor(const struct lcd_screen *screen)
{
	struct lcd_pos pos = lcd_screen_cursor(screen);

	pos.col += screen->past;
	return pos;
}

#endif
