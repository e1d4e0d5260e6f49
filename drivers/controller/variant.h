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
#define LCD_STEP_CONTRAST_LOW	BIT(3)	/* OR in bits 3 to 0 of the contrast */
#define LCD_STEP_CONTRAST_HIGH	BIT(4)	/* OR in its higher bits, and the booster's */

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

#define LCD_MAX_CONTRAST	63

/**
 * struct lcd_voltage - how a controller makes the voltage for its glass
 * @millivolts: its supply; 0 ends a list of these
 * @booster: the bit that switches its booster on, or 0 to leave that off
 * @contrast: from 0 to LCD_MAX_CONTRAST
 */
struct lcd_voltage {
	u16 millivolts;
	u8 booster;
	u8 contrast;
};

/**
 * struct lcd_variant - a kind of controller
 * @line_len: cells in each of two DDRAM lines
 * @default_hz: the slowest that its oscillator may be
 * @power_on_us: from power to the first instruction
 * @min_home_us: the least wait after Clear or Home, whatever the clock
 * @init: takes it from any state to a known function set, and keeps its memory
 * @contrast: changes the contrast; empty if a potentiometer does
 * @supplies: the voltages that it must be told apart; the first is the default
 * @rom: the character set to assume
 * @roms: how each character set is had; NULL if the ROM is whatever the user says
 * @function_unusable: flags of the function set that mean something else to it
 * @refused: instructions that would put it in a mode that we cannot follow
 */
struct lcd_variant {
	u32 line_len;
	u32 default_hz;
	u32 power_on_us;
	u32 min_home_us;
	struct lcd_sequence init;
	struct lcd_sequence contrast;
	const struct lcd_voltage *supplies;
	enum lcd_rom rom;
	const struct lcd_rom_choice *roms;
	u8 function_unusable;
	const char *refused;
};

extern const struct lcd_variant lcd_hd44780;
extern const struct lcd_variant lcd_ws0010;
extern const struct lcd_variant lcd_aip31068;
extern const struct lcd_variant lcd_st7032;

#endif
