/* SPDX-License-Identifier: GPL-2.0 */
/* The character ROMs. */
#ifndef LCD_ROM_H
#define LCD_ROM_H

#include <linux/types.h>

#define LCD_CGRAM_CODES	16	/* codes below this may show CGRAM, and the rest show the ROM */

enum lcd_rom {
	LCD_ROM_A00,
	LCD_ROM_A02,
	LCD_ROM_CYRILLIC,
	LCD_ROM_ST7032,
	LCD_ROM_US2066,
	LCD_ROM_KS0073,
	LCD_ROM_ASCII,
	LCD_ROMS
};

extern const char *const lcd_rom_names[LCD_ROMS];

int lcd_rom_search(enum lcd_rom rom, u32 shape);
u32 lcd_rom_char(enum lcd_rom rom, u8 code);

/* Whether all ROMs have @ch where ASCII has it. */
static inline bool lcd_rom_is_ascii(u64 ch)
{
	return ch >= ' ' && ch <= 'z' && ch != '$' && ch != '@' && (ch <= 'Z' || ch >= 'a');
}

/* The code that shows @shape, which lcd_shape() has given, or -1. */
static inline int lcd_rom_code(enum lcd_rom rom, u32 shape)
{
	return lcd_rom_is_ascii(shape) ? (int)shape : lcd_rom_search(rom, shape);
}

#endif
