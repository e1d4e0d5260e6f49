// SPDX-License-Identifier: GPL-2.0
/* From code points to character codes. */
#include <linux/string.h>

#include "charset/font.h"
#include "charset/unicode.h"
#include "screen/render.h"

static int lcd_slots_find(const struct lcd_slots *slots, u32 ch)
{
	int slot;

	for (slot = 0; slot < LCD_SLOTS; slot++)
		if (slots->drawn[slot] == ch)
			return slot;
	return -1;
}

/*
 * The slots that are not ours to draw in. Those that a cell refers to count
 * too: programs write their text first and define its glyphs afterwards.
 */
static u8 lcd_slots_reserved(const struct lcd_screen *screen)
{
	unsigned int cell;
	u8 mask = screen->defined;

	for (cell = 0; cell < screen->geo.chips * LCD_DDRAM_SIZE; cell++)
		if (screen->cells[cell] & LCD_RAW)
			mask |= lcd_regs_code_slots(&screen->regs, screen->cells[cell]);

	/* A 5x10 glyph starts in an even slot and needs the odd one after it. */
	if (lcd_regs_tall(&screen->regs))
		mask |= mask >> 1 | 0xaa;
	return mask;
}

static bool lcd_rom_lacks(const struct lcd_screen *screen, u32 ch)
{
	return !(ch & LCD_RAW) && lcd_rom_code(screen->rom, ch) < 0;
}

/* Much quicker than walking the glass, and usually the answer is no. */
static bool lcd_slots_needed(const struct lcd_screen *screen)
{
	unsigned int cell;

	for (cell = 0; cell < screen->geo.chips * LCD_DDRAM_SIZE; cell++)
		if (lcd_rom_lacks(screen, screen->cells[cell]))
			return true;
	return false;
}

/* Collect the different visible characters that the ROM lacks and the font has. */
static unsigned int lcd_slots_wishes(const struct lcd_screen *screen, struct lcd_slots *slots,
				     u32 *wishes)
{
	unsigned int row, col, i, count = 0;

	for (row = 0; row < screen->geo.rows; row++) {
		for (col = 0; col < screen->geo.cols; col++) {
			int slot, cell = lcd_screen_cell_at(screen, row, col);
			u32 ch = cell < 0 ? ' ' : screen->cells[cell];

			if (!lcd_rom_lacks(screen, ch))
				continue;
			slot = lcd_slots_find(slots, ch);
			if (slot >= 0) {
				slots->visible |= BIT(slot);
				continue;
			}
			for (i = 0; i < count && wishes[i] != ch; i++)
				;
			if (i == count && count < LCD_SLOTS && lcd_font_draw(ch, NULL))
				wishes[count++] = ch;
		}
	}
	return count;
}

/* Characters keep the slots they have; the others queue in reading order. */
void lcd_slots_assign(struct lcd_slots *slots, const struct lcd_screen *screen)
{
	u8 reserved = lcd_slots_reserved(screen);
	u8 on_glass = slots->visible;
	unsigned int slot, i, count;
	u32 wishes[LCD_SLOTS];

	slots->visible = 0;
	slots->reused = 0;
	for (slot = 0; slot < LCD_SLOTS; slot++) {
		if (reserved & BIT(slot) && slots->drawn[slot]) {
			slots->drawn[slot] = 0;
			slots->reused |= BIT(slot);
		}
	}

	count = lcd_slots_needed(screen) ? lcd_slots_wishes(screen, slots, wishes) : 0;
	for (i = 0; i < count; i++) {
		u8 free = ~(reserved | slots->visible);

		if (!free)
			break;
		/* A slot that is still on the glass must be blanked first. */
		slot = __builtin_ctz(free & ~on_glass ?: free);
		slots->drawn[slot] = wishes[i];
		slots->visible |= BIT(slot);
		slots->reused |= BIT(slot);
	}
}

/* Returns the code for a cell, and replaces *@ch if it needed a stand-in. */
static u8 lcd_render_code(const struct lcd_screen *screen, const struct lcd_slots *slots, u32 *ch)
{
	int code;

	if (*ch & LCD_RAW)
		return *ch;

	code = lcd_rom_code(screen->rom, *ch);
	if (code < 0)
		code = lcd_slots_find(slots, *ch);
	while (code < 0) {
		*ch = lcd_unicode_simpler(*ch);
		code = lcd_rom_code(screen->rom, *ch);
	}
	return code;
}

void lcd_render_slot(const struct lcd_screen *screen, const struct lcd_slots *slots,
		     unsigned int slot, u8 *rows)
{
	if (slots->drawn[slot])
		lcd_font_draw(slots->drawn[slot], rows);
	else
		memcpy(rows, &screen->cgram[slot * LCD_SLOT_SIZE], LCD_SLOT_SIZE);
}

/* What controller number @index has to hold for the glass to show @screen. */
void lcd_render_chip(const struct lcd_screen *screen, const struct lcd_slots *slots,
		     unsigned int index, struct lcd_chip *chip)
{
	unsigned int i;

	chip->stale = 0;
	chip->regs = screen->regs;
	if (index != screen->chip)
		chip->regs.display &= ~LCD_DISPLAY_MARK;
	/* In one-line mode the cursor can be on a row that has no memory. */
	if (!lcd_regs_has_addr(&chip->regs, chip->regs.ddram_addr))
		chip->regs.ddram_addr = 0;

	for (i = 0; i < LCD_DDRAM_SIZE; i++) {
		u32 ch = screen->cells[index * LCD_DDRAM_SIZE + i];

		chip->ddram[i] = lcd_rom_is_ascii(ch) ? ch : lcd_render_code(screen, slots, &ch);
	}
	for (i = 0; i < LCD_SLOTS; i++)
		lcd_render_slot(screen, slots, i, &chip->cgram[i * LCD_SLOT_SIZE]);
}

/* The visible rows as UTF-8, each at full width and ended by a newline. */
size_t lcd_render_text(const struct lcd_screen *screen, const struct lcd_slots *slots, u8 *text)
{
	unsigned int row, col;
	size_t len = 0;

	for (row = 0; row < screen->geo.rows; row++) {
		for (col = 0; col < screen->geo.cols; col++) {
			int cell = lcd_screen_cell_at(screen, row, col);
			u32 ch = cell < 0 ? ' ' : screen->cells[cell];
			u8 code = lcd_render_code(screen, slots, &ch);

			if (ch & LCD_RAW)
				ch = code < LCD_CGRAM_CODES ? LCD_GLYPH_CHAR + code % LCD_SLOTS :
							      lcd_rom_char(screen->rom, code);
			len += lcd_unicode_encode(ch, text + len);
		}
		text[len++] = '\n';
	}
	return len;
}
