// SPDX-License-Identifier: GPL-2.0
/* The wanted state. */
#include <linux/minmax.h>
#include <linux/string.h>

#include "screen/screen.h"

void lcd_screen_init(struct lcd_screen *screen, const struct lcd_geometry *geo, bool eight_bit)
{
	memset(screen, 0, sizeof(*screen));
	screen->geo = *geo;
	screen->area = (struct lcd_area){ .rows = geo->rows, .cols = geo->cols, .span = geo->span };
	screen->regs.line_len = geo->line_len;
	screen->function = eight_bit ? LCD_FUNCTION_8BIT : 0;
	lcd_screen_reset(screen);
	screen->requests.hold = false;
}

void lcd_screen_set_rom(struct lcd_screen *screen, struct lcd_rom_choice rom)
{
	screen->rom = rom.chart;
	screen->function = (screen->function & ~LCD_FUNCTION_ROM) | rom.function;
	screen->regs.function = (screen->regs.function & ~LCD_FUNCTION_ROM) | rom.function;
}

/* Back to the state after probe, except that the user's glyphs are kept. */
void lcd_screen_reset(struct lcd_screen *screen)
{
	struct lcd_regs *regs = &screen->regs;

	regs->function = screen->function;
	if (screen->geo.rows > 1 || screen->geo.split)
		regs->function |= LCD_FUNCTION_2LINES;
	regs->entry = LCD_ENTRY_INCREMENT;
	regs->display = LCD_DISPLAY_ON;
	screen->autowrap = true;
	lcd_screen_switch_light(screen, true);
	screen->saved = (struct lcd_pos){};
	lcd_screen_command(screen, LCD_CLEAR);
}

struct lcd_pos lcd_screen_cursor(const struct lcd_screen *screen)
{
	struct lcd_pos pos = lcd_geometry_locate(&screen->geo, lcd_screen_cursor_cell(screen));

	pos.row += screen->below - screen->area.row;
	pos.col -= screen->area.col;
	return pos;
}

void lcd_screen_goto(struct lcd_screen *screen, unsigned int row, unsigned int col)
{
	const struct lcd_area *area = &screen->area;
	unsigned int stop = min(col, area->span - 1);
	unsigned int cell = lcd_screen_at(screen, min(row, area->rows - 1), stop) - screen->cells;

	screen->chip = cell / LCD_DDRAM_SIZE;
	screen->regs.ddram_addr = cell % LCD_DDRAM_SIZE;
	screen->regs.in_cgram = false;
	screen->past = col - stop;
	screen->below = row >= area->rows;
}

/* Blank the columns from @from up to, but without, @to. */
void lcd_screen_erase(struct lcd_screen *screen, unsigned int row,
		      unsigned int from, unsigned int to)
{
	const struct lcd_geometry geo = screen->geo;
	const struct lcd_area area = screen->area;

	if (row >= area.rows)
		return;
	for (to = min(to, area.span); from < to; from++)
		screen->cells[lcd_geometry_cell(&geo, area.row + row, area.col + from)] = ' ';
}

void lcd_screen_erase_all(struct lcd_screen *screen)
{
	unsigned int row;

	screen->requests.hold = true;
	if (!screen->confined)
		memset32(screen->cells, ' ', screen->geo.chips * LCD_DDRAM_SIZE);
	for (row = 0; row < screen->area.rows && screen->confined; row++)
		lcd_screen_erase(screen, row, 0, screen->area.span);
}

/* Move the rows from @top on by @up, or down if that is negative. Blank ones come in. */
void lcd_screen_scroll(struct lcd_screen *screen, unsigned int top, int up)
{
	unsigned int i, to, from, rows = screen->area.rows;

	for (i = top; i < rows; i++) {
		to = up > 0 ? i : rows - 1 - (i - top);
		from = to + up;
		if (from >= top && from < rows)
			memcpy(lcd_screen_at(screen, to, 0), lcd_screen_at(screen, from, 0),
			       screen->area.span * sizeof(screen->cells[0]));
		else
			lcd_screen_erase(screen, to, 0, screen->area.span);
	}
}

static void lcd_screen_scroll_in(struct lcd_screen *screen)
{
	lcd_screen_scroll(screen, 0, 1);
	screen->scrolls++;
	screen->below = false;
}

/* Text that runs leftwards starts at the right edge. */
static unsigned int lcd_screen_margin(const struct lcd_screen *screen)
{
	return screen->regs.entry & LCD_ENTRY_INCREMENT ? 0 : screen->area.cols - 1;
}

void lcd_screen_return(struct lcd_screen *screen)
{
	lcd_screen_goto(screen, lcd_screen_cursor(screen).row, lcd_screen_margin(screen));
}

void lcd_screen_newline(struct lcd_screen *screen)
{
	if (screen->below)
		lcd_screen_scroll_in(screen);
	lcd_screen_goto(screen, lcd_screen_cursor(screen).row + 1, lcd_screen_margin(screen));
}

/* Write a character at the cursor and move on. Returns its cell, or LCD_NO_CELL. */
unsigned int lcd_screen_put(struct lcd_screen *screen, u32 ch)
{
	const struct lcd_geometry *geo = &screen->geo;
	struct lcd_regs *regs = &screen->regs;
	struct lcd_area *area = &screen->area;
	struct lcd_pos pos;
	unsigned int cell;

	area->cells++;
	if (area->skip || (area->clip && screen->past)) {
		area->skip -= !!area->skip;
		return LCD_NO_CELL;
	}

	if (screen->past && screen->autowrap)
		lcd_screen_newline(screen);
	if (screen->below)
		lcd_screen_scroll_in(screen);
	screen->past = 0;
	regs->in_cgram = false;

	cell = lcd_screen_cursor_cell(screen);
	pos = lcd_geometry_locate(geo, cell);
	screen->cells[cell] = ch;

	/* In a hidden column, or while the display shifts along, text does not wrap. */
	if (pos.col >= geo->cols || regs->entry & LCD_ENTRY_SHIFT) {
		lcd_regs_wrote(regs);
		return cell;
	}

	pos.col += regs->entry & LCD_ENTRY_INCREMENT ? 1 : -1;
	if (pos.col < area->col + area->cols)
		regs->ddram_addr = lcd_geometry_cell(geo, pos.row, pos.col) % LCD_DDRAM_SIZE;
	else
		screen->past = 1;
	return cell;
}

/* The cell that the glass shows at a position, or -1 if that place is dark. */
int lcd_screen_cell_at(const struct lcd_screen *screen, unsigned int row, unsigned int col)
{
	const struct lcd_geometry *geo = &screen->geo;
	unsigned int cell = lcd_geometry_cell(geo, row, col);
	unsigned int ring = lcd_regs_ring(&screen->regs);
	unsigned int offset = geo->rows == 1 && !geo->split ? col : cell % LCD_LINE2;
	unsigned int line = cell - offset;

	if (offset >= ring || (line & LCD_LINE2 && !lcd_regs_two_lines(&screen->regs)))
		return -1;
	return line + (offset + screen->regs.shift) % ring;
}

/* Do the scroll or the step that text has put off, so that the cursor is on a real cell. */
void lcd_screen_settle(struct lcd_screen *screen)
{
	struct lcd_regs *regs = &screen->regs;

	if (screen->below)
		lcd_screen_scroll_in(screen);
	if (screen->past)
		lcd_regs_step(regs, regs->entry & LCD_ENTRY_INCREMENT);
	screen->past = 0;
	if (!lcd_regs_has_addr(regs, regs->ddram_addr))
		regs->ddram_addr = 0;
}

void lcd_screen_command(struct lcd_screen *screen, u8 byte)
{
	u8 opcode = lcd_opcode(byte);

	/* A window has its own Clear and Home. All else would reach beyond it. */
	if (screen->confined) {
		if (opcode == LCD_CLEAR)
			lcd_screen_erase_all(screen);
		if (opcode == LCD_CLEAR || opcode == LCD_HOME)
			lcd_screen_goto(screen, 0, 0);
		return;
	}

	switch (opcode) {
	case LCD_CLEAR:
	case LCD_HOME:
	case LCD_SET_DDRAM:
		if (opcode == LCD_CLEAR)
			lcd_screen_erase_all(screen);
		if (opcode != LCD_SET_DDRAM)
			screen->chip = 0;
		screen->past = 0;
		screen->below = false;
		break;
	case LCD_MOVE:
		if (!(byte & LCD_MOVE_DISPLAY) && !screen->regs.in_cgram)
			lcd_screen_settle(screen);
		break;
	case LCD_FUNCTION:
		byte &= ~screen->function_unusable;
		break;
	}
	lcd_regs_command(&screen->regs, byte);
}

void lcd_screen_data(struct lcd_screen *screen, u8 byte)
{
	struct lcd_regs *regs = &screen->regs;

	if (regs->in_cgram) {
		screen->cgram[regs->cgram_addr] = byte & LCD_DOTS;
		screen->defined |= BIT(regs->cgram_addr / LCD_SLOT_SIZE);
	} else {
		lcd_screen_settle(screen);
		screen->cells[lcd_screen_cursor_cell(screen)] = LCD_RAW | byte;
	}
	lcd_regs_wrote(regs);
}

/* Change one flag of LCD_DISPLAY or LCD_FUNCTION. */
void lcd_screen_set_flag(struct lcd_screen *screen, u8 opcode, u8 flag, bool on)
{
	u8 flags = opcode == LCD_DISPLAY ? screen->regs.display : screen->regs.function;

	lcd_screen_command(screen, opcode | (on ? flags | flag : flags & ~flag));
}

/* Claim a slot and set its first @count rows. */
void lcd_screen_define(struct lcd_screen *screen, unsigned int slot,
		       const u8 *rows, unsigned int count)
{
	unsigned int i;

	if (screen->confined)
		return;
	screen->defined |= BIT(slot);
	for (i = 0; i < count; i++)
		screen->cgram[slot * LCD_SLOT_SIZE + i] = rows[i] & LCD_DOTS;
}

void lcd_screen_release(struct lcd_screen *screen, unsigned int slot)
{
	screen->defined &= ~BIT(slot);
	memset(&screen->cgram[slot * LCD_SLOT_SIZE], 0, LCD_SLOT_SIZE);
}

void lcd_screen_switch_light(struct lcd_screen *screen, bool on)
{
	screen->backlight = on;
	screen->requests.light = true;
}

/* Off keeps the brightness, for whoever switches the light on again. */
void lcd_screen_set_backlight(struct lcd_screen *screen, u32 brightness)
{
	lcd_screen_switch_light(screen, brightness);
	if (brightness)
		screen->requests.brightness = brightness;
}
