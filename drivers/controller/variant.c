// SPDX-License-Identifier: GPL-2.0
/* The kinds of controller. */
#include <linux/kernel.h>

#include "controller/variant.h"
#include "screen/instructions.h"

/*
 * Three times "8-bit mode" leave the controller in that mode, whatever it was
 * in. If half a byte was pending, the first completes it, at worst to Home.
 */
static const struct lcd_step lcd_hd44780_init[] = {
	{ LCD_OP_SYNC, LCD_FUNCTION | LCD_FUNCTION_8BIT, LCD_STEP_FUNCTION | LCD_STEP_SLOW },
	{ LCD_OP_SYNC, LCD_FUNCTION | LCD_FUNCTION_8BIT, LCD_STEP_FUNCTION, .extra_us = 100 },
	{ LCD_OP_SYNC, LCD_FUNCTION | LCD_FUNCTION_8BIT, LCD_STEP_FUNCTION },
	{ LCD_OP_SYNC, LCD_FUNCTION, LCD_STEP_4BIT_ONLY },
	{ LCD_OP_COMMAND, LCD_FUNCTION, LCD_STEP_FUNCTION },
};

const struct lcd_variant lcd_hd44780 = {
	.line_len = 40,
	.power_on_us = 40000,
	.init = { lcd_hd44780_init, ARRAY_SIZE(lcd_hd44780_init) },
	.refused = "",
};

#define LCD_WS0010_TEXT_ON	0x17

/*
 * The WS0010 is described from what other drivers do with it. It gets zeroes,
 * because the sequence above could complete half a byte to 0x13, "power off".
 */
static const struct lcd_step lcd_ws0010_init[] = {
	{ LCD_OP_SYNC }, { LCD_OP_SYNC }, { LCD_OP_SYNC }, { LCD_OP_SYNC }, { LCD_OP_SYNC },
	{ LCD_OP_SYNC, LCD_FUNCTION, LCD_STEP_4BIT_ONLY },
	{ LCD_OP_COMMAND, LCD_FUNCTION, LCD_STEP_FUNCTION },
	{ LCD_OP_COMMAND, LCD_WS0010_TEXT_ON },
};

/* It has four ROMs. None is known to equal A02, so that is served from A00's. */
static const struct lcd_rom_choice lcd_ws0010_roms[LCD_ROMS] = {
	[LCD_ROM_CYRILLIC] = { LCD_ROM_CYRILLIC, .function = 0x02 },
};

const struct lcd_variant lcd_ws0010 = {
	.line_len = 64,
	.power_on_us = 500000,
	.min_home_us = 6200,
	.init = { lcd_ws0010_init, ARRAY_SIZE(lcd_ws0010_init) },
	.roms = lcd_ws0010_roms,
	/* Power off, and graphics mode with power off or on. */
	.refused = "\x13\x1b\x1f",
};
