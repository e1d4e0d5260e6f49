/* SPDX-License-Identifier: GPL-2.0 */
/* A model of a controller: its registers and memory, and what each instruction does to them. */
#ifndef LCD_CHIP_H
#define LCD_CHIP_H

#include "charset/rom.h"
#include "screen/instructions.h"

/**
 * struct lcd_regs - a controller, less its memory
 * @line_len: cells in each of two lines; a lone line has twice as many
 * @function: flags of the last function set
 * @entry: flags of the last entry mode
 * @display: flags of the last display control
 * @shift: how far the display is shifted to the left
 * @ddram_addr: the address counter, or its last value in DDRAM
 * @cgram_addr: the address counter, if @in_cgram
 * @in_cgram: which memory the address counter points into
 */
struct lcd_regs {
	u8 line_len;
	u8 function;
	u8 entry;
	u8 display;
	u8 shift;
	u8 ddram_addr;
	u8 cgram_addr;
	bool in_cgram;
};

#define LCD_STALE_ADDRESS	BIT(0)
#define LCD_STALE_MODES		BIT(1)
#define LCD_STALE_RAM		BIT(2)

/* A whole controller. @stale names the parts that are only a guess. */
struct lcd_chip {
	struct lcd_regs regs;
	u8 stale;
	u8 ddram[LCD_DDRAM_SIZE];
	u8 cgram[LCD_CGRAM_SIZE];
};

static inline bool lcd_regs_two_lines(const struct lcd_regs *regs)
{
	return regs->function & LCD_FUNCTION_2LINES;
}

/* Whether the 5x10 font is in effect: with two lines its flag is ignored. */
static inline bool lcd_regs_tall(const struct lcd_regs *regs)
{
	return (regs->function & LCD_FUNCTION_DUTY) == LCD_FUNCTION_5X10;
}

/* The cells in a line, which is also the period of the display shift. */
static inline unsigned int lcd_regs_ring(const struct lcd_regs *regs)
{
	return lcd_regs_two_lines(regs) ? regs->line_len : 2 * regs->line_len;
}

static inline bool lcd_regs_has_addr(const struct lcd_regs *regs, unsigned int addr)
{
	if (lcd_regs_two_lines(regs))
		return (addr & ~LCD_LINE2) < regs->line_len;
	return addr < lcd_regs_ring(regs);
}

static inline u8 lcd_regs_counter(const struct lcd_regs *regs)
{
	return regs->in_cgram ? regs->cgram_addr : regs->ddram_addr;
}

/* The instruction that sets the address counter to where it is in @regs. */
static inline u8 lcd_regs_seek(const struct lcd_regs *regs)
{
	return (regs->in_cgram ? LCD_SET_CGRAM : LCD_SET_DDRAM) | lcd_regs_counter(regs);
}

/* The slots, as a mask, that make up the glyph of a character code. */
static inline u8 lcd_regs_code_slots(const struct lcd_regs *regs, u8 code)
{
	if (code >= LCD_CGRAM_CODES)
		return 0;
	return lcd_regs_tall(regs) ? 3 << (code & 6) : BIT(code & 7);
}

unsigned int lcd_regs_run(const struct lcd_regs *regs, bool forward);
void lcd_regs_step(struct lcd_regs *regs, bool forward);
void lcd_regs_wrote(struct lcd_regs *regs);
void lcd_regs_command(struct lcd_regs *regs, u8 byte);
void lcd_chip_apply(struct lcd_chip *chip, struct lcd_op op);

#endif
