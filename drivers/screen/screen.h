/* SPDX-License-Identifier: GPL-2.0 */
/* The wanted state: the picture of the panel that text and ioctls change. */
#ifndef LCD_SCREEN_H
#define LCD_SCREEN_H

#include "charset/rom.h"
#include "screen/geometry.h"

/* A cell holds a character (see charset/accent.h), or this flag and a character code. */
#define LCD_RAW		0x80000000U

/**
 * struct lcd_rom_choice - one of a controller's ROMs
 * @chart: what is in it
 * @function: the bits of the function set that select it
 */
struct lcd_rom_choice {
	enum lcd_rom chart;
	u8 function;
};

/* Things that text can ask to have done once. The panel clears each when it has done it. */
struct lcd_requests {
	bool reinit;
	bool flash;
	bool blink;		/* the backlight, briefly, whether it is on or off */
	bool hold;		/* the screen was cleared, so more text is likely to follow */
	bool light;		/* switch it, even if it seems to be so already */
	u32 brightness;		/* 0: as it is */
};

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

/* What lcd_screen_put() returns for a character that it has dropped. */
#define LCD_NO_CELL	LCD_CELLS

/**
 * struct lcd_screen - the wanted state
 * @geo: the panel's shape
 * @area: the whole panel, except while a window's text is being parsed
 * @confined: @area is a window
 * @rom: the panel's character set
 * @function: the flags that the function set starts with, lines apart
 * @function_unusable: those that the controller does not have
 * @regs: modes, shift and cursor, shared by both controllers
 * @chip: the controller that has the cursor
 * @past: columns that the cursor went beyond the cell where it had to stop;
 *	if there are any, the next character wraps
 * @below: the cursor is on a row below the last, which scrolls in when needed
 * @autowrap: whether text wraps, or overwrites the last column
 * @saved: the cursor that a terminal sequence saved
 * @scrolls: counts scrolls, so that a cell can be found again
 * @backlight: whether the backlight is on
 * @requests: what is still to be acted on
 * @defined: mask of the slots that hold a glyph of the user's
 * @cgram: the user's glyphs; zero in all other slots
 * @cells: DDRAM
 */
struct lcd_screen {
	struct lcd_geometry geo;
	struct lcd_area area;
	bool confined;
	enum lcd_rom rom;
	u8 function;
	u8 function_unusable;
	struct lcd_regs regs;
	unsigned int chip;
	unsigned int past;
	bool below;
	bool autowrap;
	struct lcd_pos saved;
	unsigned int scrolls;
	bool backlight;
	struct lcd_requests requests;
	u8 defined;
	u8 cgram[LCD_CGRAM_SIZE];
	u32 cells[LCD_CELLS];
};

static inline unsigned int lcd_screen_cursor_cell(const struct lcd_screen *screen)
{
	return screen->chip * LCD_DDRAM_SIZE + screen->regs.ddram_addr;
}

/* The cell at a position within @screen->area. */
static inline u32 *lcd_screen_at(struct lcd_screen *screen, unsigned int row, unsigned int col)
{
	return &screen->cells[lcd_geometry_cell(&screen->geo, screen->area.row + row,
						screen->area.col + col)];
}

void lcd_screen_init(struct lcd_screen *screen, const struct lcd_geometry *geo, bool eight_bit);
void lcd_screen_set_rom(struct lcd_screen *screen, struct lcd_rom_choice rom);
void lcd_screen_reset(struct lcd_screen *screen);

/* Text. Positions are within @area, and ignore the shift; row @area.rows is the one below. */
struct lcd_pos lcd_screen_cursor(const struct lcd_screen *screen);
void lcd_screen_goto(struct lcd_screen *screen, unsigned int row, unsigned int col);
void lcd_screen_return(struct lcd_screen *screen);
void lcd_screen_newline(struct lcd_screen *screen);
unsigned int lcd_screen_put(struct lcd_screen *screen, u32 ch);
void lcd_screen_erase(struct lcd_screen *screen, unsigned int row,
		      unsigned int from, unsigned int to);
void lcd_screen_erase_all(struct lcd_screen *screen);
void lcd_screen_scroll(struct lcd_screen *screen, unsigned int top, int up);
int lcd_screen_cell_at(const struct lcd_screen *screen, unsigned int row, unsigned int col);

/* The controller's own operations. */
void lcd_screen_settle(struct lcd_screen *screen);
void lcd_screen_command(struct lcd_screen *screen, u8 byte);
void lcd_screen_data(struct lcd_screen *screen, u8 byte);
void lcd_screen_set_flag(struct lcd_screen *screen, u8 opcode, u8 flag, bool on);

void lcd_screen_define(struct lcd_screen *screen, unsigned int slot,
		       const u8 *rows, unsigned int count);
void lcd_screen_release(struct lcd_screen *screen, unsigned int slot);
void lcd_screen_switch_light(struct lcd_screen *screen, bool on);
void lcd_screen_set_backlight(struct lcd_screen *screen, u32 brightness);

#endif
