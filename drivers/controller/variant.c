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
	.default_hz = 190000,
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
	.default_hz = 190000,
	.power_on_us = 500000,
	.min_home_us = 6200,
	.init = { lcd_ws0010_init, ARRAY_SIZE(lcd_ws0010_init) },
	.roms = lcd_ws0010_roms,
	/* Power off, and graphics mode with power off or on. */
	.refused = "\x13\x1b\x1f",
};

/* The AiP31068 and the ST7032 are described from other drivers and from module makers' notes. */
static const struct lcd_step lcd_aip31068_init[] = {
	{ LCD_OP_COMMAND, LCD_FUNCTION, LCD_STEP_FUNCTION | LCD_STEP_SLOW },
	{ LCD_OP_COMMAND, LCD_FUNCTION, LCD_STEP_FUNCTION | LCD_STEP_SLOW },
	{ LCD_OP_COMMAND, LCD_FUNCTION, LCD_STEP_FUNCTION },
};

const struct lcd_variant lcd_aip31068 = {
	.line_len = 40,
	/* Its data takes 43 us where an HD44780's takes 41. */
	.default_hz = 180000,
	.power_on_us = 50000,
	.init = { lcd_aip31068_init, ARRAY_SIZE(lcd_aip31068_init) },
	.refused = "",
};

/* With this flag in the function set, the instructions below replace the usual ones. */
#define LCD_ST7032_EXTENDED	0x01
#define LCD_ST7032_DOUBLE_HIGH	0x04
#define LCD_ST7032_OSCILLATOR	0x14	/* and a bias of 1/5 */
#define LCD_ST7032_POWER	0x50
#define   LCD_ST7032_BOOSTER	0x04
#define LCD_ST7032_FOLLOWER_ON	0x6c
#define LCD_ST7032_CONTRAST	0x70

static const struct lcd_step lcd_st7032_init[] = {
	{ LCD_OP_COMMAND, LCD_FUNCTION, LCD_STEP_FUNCTION },
	{ LCD_OP_COMMAND, LCD_FUNCTION | LCD_ST7032_EXTENDED, LCD_STEP_FUNCTION },
	{ LCD_OP_COMMAND, LCD_ST7032_OSCILLATOR },
	{ LCD_OP_COMMAND, LCD_ST7032_CONTRAST, LCD_STEP_CONTRAST_LOW },
	{ LCD_OP_COMMAND, LCD_ST7032_POWER, LCD_STEP_CONTRAST_HIGH },
	{ LCD_OP_COMMAND, LCD_ST7032_FOLLOWER_ON, .extra_us = 200000 },
	{ LCD_OP_COMMAND, LCD_FUNCTION, LCD_STEP_FUNCTION },
};

static const struct lcd_step lcd_st7032_contrast[] = {
	{ LCD_OP_COMMAND, LCD_FUNCTION | LCD_ST7032_EXTENDED, LCD_STEP_FUNCTION },
	{ LCD_OP_COMMAND, LCD_ST7032_CONTRAST, LCD_STEP_CONTRAST_LOW },
	{ LCD_OP_COMMAND, LCD_ST7032_POWER, LCD_STEP_CONTRAST_HIGH },
	{ LCD_OP_COMMAND, LCD_FUNCTION, LCD_STEP_FUNCTION },
};

/* The booster must be off at 5 V. At 3.3 V the glass is pale without it, but unharmed. */
static const struct lcd_voltage lcd_st7032_supplies[] = {
	{ .millivolts = 5000, .contrast = 19 },
	{ .millivolts = 3300, .contrast = 32, .booster = LCD_ST7032_BOOSTER },
	{ }
};

const struct lcd_variant lcd_st7032 = {
	.line_len = 40,
	/* It takes as many clocks as an HD44780, at a typical 380 kHz. */
	.default_hz = 270000,
	.power_on_us = 40000,
	.init = { lcd_st7032_init, ARRAY_SIZE(lcd_st7032_init) },
	.contrast = { lcd_st7032_contrast, ARRAY_SIZE(lcd_st7032_contrast) },
	.supplies = lcd_st7032_supplies,
	.rom = LCD_ROM_ST7032,
	.function_unusable = LCD_ST7032_EXTENDED | LCD_ST7032_DOUBLE_HIGH,
	.refused = "",
};
