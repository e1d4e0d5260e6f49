/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Text goes through a writer: a rectangle, a cursor, and the cells behind them.
 * The shared screen has one, and each window has its own.
 */
#ifndef LCD_WRITER_H
#define LCD_WRITER_H

#include "screen/geometry.h"

/*
 * A cell contains a character (see charset/unicode.h), an icon (charset/icon.h), or this
 * flag and a character code.
 */
#define LCD_RAW		0x80000000U

struct lcd_screen;

/**
 * struct lcd_area - the rectangle that text goes to
 * @row: its first row on the panel
 * @col: its first column
 * @rows: its height
 * @cols: its width
 * @span: the same, with the columns that are hidden to its right
 * @clip: text that reaches its right edge is dropped, instead of wrapped
 * @skip: so many cells of text are dropped before the next is shown
 * @cells: counts the cells of text, dropped or not
 */
struct lcd_area {
	u32 row;
	u32 col;
	u32 rows;
	u32 cols;
	u32 span;
	bool clip;
	u32 skip;
	u32 cells;
};

static inline unsigned int lcd_area_size(const struct lcd_area *area)
{
	return area->rows * area->span;
}

/*
 * A hold is the milliseconds that it has left. A clear sets it to this instead, and
 * lcd_hold_update() then starts the time.
 */
#define LCD_HOLD_NEW	0xff

/**
 * struct lcd_cell_hold - how one of the screen's cells is held
 * @hold: the hold that a window's clear has left; it outlasts the window
 * @behind_ms: how long holds of any kind have kept the picture from following this cell
 * @owner: for @hold, the window's &lcd_writer.owner
 */
struct lcd_cell_hold {
	u8 hold;
	u8 behind_ms;
	u16 owner;
};

/* What lcd_writer_put() returns for a character that it has dropped. */
#define LCD_NO_CELL	LCD_CELLS

/**
 * struct lcd_writer - a place that text goes to
 * @screen: the screen that it belongs to
 * @geo: the panel's shape
 * @cells: the screen's, or a cover's own; laid out as DDRAM
 * @regs: the cursor's address and its direction; the screen's, or a window's own
 * @area: its rectangle
 * @confined: it is a window's, and may do nothing to the panel as a whole
 * @below: the cursor is on a row below the last, which scrolls in when needed
 * @autowrap: whether text wraps, or overwrites the last column
 * @chip: the controller that has the cursor
 * @past: columns that the cursor went beyond the cell where it had to stop;
 *	if there are any, the next character wraps
 * @saved: the cursor that a terminal sequence saved
 * @scrolls: counts scrolls, so that a cell can be found again
 * @hold: for the shared screen and for a cover, the hold on all its cells
 * @cell_holds: for a window on the screen's cells, the screen's holds; else NULL
 * @owner: tells this file's entries in @cell_holds from those of others
 * @used: the screen's flag, which is set whenever a writer prints or clears
 */
struct lcd_writer {
	struct lcd_screen *screen;
	const struct lcd_geometry *geo;
	u64 *cells;
	struct lcd_regs *regs;
	struct lcd_area area;
	bool confined;
	bool below;
	bool autowrap;
	unsigned int chip;
	unsigned int past;
	struct lcd_pos saved;
	unsigned int scrolls;
	u8 hold;
	struct lcd_cell_hold *cell_holds;
	u16 owner;
	bool *used;
};

static inline unsigned int lcd_writer_cursor_cell(const struct lcd_writer *writer)
{
	return writer->chip * LCD_DDRAM_SIZE + writer->regs->ddram_addr;
}

/* The cell at a position within @writer->area. */
static inline u64 *lcd_writer_at(const struct lcd_writer *writer, unsigned int row,
				 unsigned int col)
{
	return &writer->cells[lcd_geometry_cell(writer->geo, writer->area.row + row,
						writer->area.col + col)];
}

/* The same, counted row by row. */
static inline u64 *lcd_writer_nth(const struct lcd_writer *writer, unsigned int index)
{
	return lcd_writer_at(writer, index / writer->area.span, index % writer->area.span);
}

/* Positions are within @area, and ignore the shift; row @area.rows is the one below. */
struct lcd_pos lcd_writer_cursor(const struct lcd_writer *writer);
void lcd_writer_goto(struct lcd_writer *writer, unsigned int row, unsigned int col);
void lcd_writer_return(struct lcd_writer *writer);
void lcd_writer_newline(struct lcd_writer *writer);
unsigned int lcd_writer_put(struct lcd_writer *writer, u64 ch);
void lcd_writer_erase(struct lcd_writer *writer, unsigned int row,
		      unsigned int from, unsigned int to);
void lcd_writer_begin_clear(struct lcd_writer *writer);
void lcd_writer_erase_all(struct lcd_writer *writer);
void lcd_writer_scroll(struct lcd_writer *writer, unsigned int top, int up);
void lcd_writer_settle(struct lcd_writer *writer);

#endif
