/* SPDX-License-Identifier: GPL-2.0 */
/* What differs between the kinds of controller, as data. */
#ifndef LCD_VARIANT_H
#define LCD_VARIANT_H

#include <linux/bits.h>
#include <linux/types.h>

#include "screen/screen.h"

#define LCD_STEP_FUNCTION	BIT(0)	/* OR the function set's flags into the byte */
#define LCD_STEP_4BIT_ONLY	BIT(1)	/* leave it out if the data length is 8 bits */
#define LCD_STEP_SLOW		BIT(2)	/* wait afterwards as for the slowest Home */

/**
 * struct lcd_step - one instruction of a fixed sequence
 * @kind: an &enum lcd_op_kind
 * @byte: the instruction
 * @flags: LCD_STEP_ values
 * @extra_us: a wait on top of its execution time
 */
struct lcd_step {
	u8 kind;
	u8 byte;
	u8 flags;
	u32 extra_us;
};

struct lcd_sequence {
	const struct lcd_step *steps;
	unsigned int count;
};

/**
 * struct lcd_variant - a kind of controller
 * @line_len: cells in each of two DDRAM lines
 * @power_on_us: from power to the first instruction
 * @min_home_us: the least wait after Clear or Home, whatever the clock
 * @init: takes it from any state to a known function set, and keeps its memory
 * @roms: how each character set is had; NULL if the ROM is whatever the user says
 * @refused: instructions that would put it in a mode that we cannot follow
 */
struct lcd_variant {
	u32 line_len;
	u32 power_on_us;
	u32 min_home_us;
	struct lcd_sequence init;
	const struct lcd_rom_choice *roms;
	const char *refused;
};

extern const struct lcd_variant lcd_hd44780;
extern const struct lcd_variant lcd_ws0010;

#endif
