// SPDX-License-Identifier: GPL-2.0
/*
 * Print the font and a screen in each script as a PGM picture. It goes through
 * the driver's pure files to the simulator, like the tests on the host.
 */
#include <stdio.h>

#include "../host/rig.h"
#include "charset/font.h"
#include "charset/standin.h"
#include "rom.h"

#define COLUMNS		52
#define ROWS		48
#define PAPER		255
#define UNLIT		232
#define LIT		0

static u8 picture[ROWS * 10][COLUMNS * 7];
static struct rig rig;

static void draw(unsigned int row, unsigned int col, const u8 *dots)
{
	unsigned int x, y;

	CHECK(row < ROWS);
	for (y = 0; y < LCD_FONT_HEIGHT; y++)
		for (x = 0; x < LCD_FONT_WIDTH; x++)
			picture[row * 10 + 1 + y][col * 7 + 1 + x] =
				dots[y] & 0x10 >> x ? LIT : UNLIT;
}

/* Each block starts a row. Returns the number of rows. */
static unsigned int draw_font(void)
{
	static const u32 blocks[][2] = {
		{ 0x00a1, 0x02af }, { 0x1e00, 0x1e9f }, { 0x1ea0, 0x1eff }, { 0x0386, 0x03ce },
		{ 0x0400, 0x04ff }, { 0x05d0, 0x05f2 }, { 0x2010, 0xf7ff },
	};
	unsigned int i, at = 0;
	u8 dots[LCD_FONT_HEIGHT];
	u32 ch;

	for (i = 0; i < ARRAY_SIZE(blocks); i++) {
		for (ch = blocks[i][0]; ch <= blocks[i][1]; ch++) {
			/* Twins complete an alphabet, but among signs they only repeat. */
			if (ch > 0x2000 && lcd_shape(ch) != ch)
				continue;
			if (!lcd_font_draw(lcd_shape(ch), dots))
				continue;
			draw(at / COLUMNS, at % COLUMNS, dots);
			at++;
		}
		at += (COLUMNS - at % COLUMNS) % COLUMNS;
	}
	return at / COLUMNS;
}

/* The simulator has no ROM of its own to draw, so the font stands in beyond ASCII. */
static void draw_screen(unsigned int top, unsigned int left, const char *text)
{
	unsigned int row, col, x, y;
	u8 dots[LCD_FONT_HEIGHT];

	rig_init(&rig, 0, LCD_ROM_A00);
	rig_write(&rig, text);
	rig_frame(&rig);
	for (row = 0; row < 2; row++) {
		for (col = 0; col < 16; col++) {
			int code = sim_code_at(&rig.sim, row, col);

			memset(dots, 0, sizeof(dots));
			if (code < LCD_CGRAM_CODES)
				memcpy(dots, sim_glyph(&rig.sim, row, code), sizeof(dots));
			else if (code < 0x80 || code == 0xdf ||
				 !lcd_font_draw(lcd_shape(lcd_rom_char(LCD_ROM_A00, code)), dots))
				for (y = 0; y < LCD_FONT_HEIGHT; y++)
					for (x = 0; x < LCD_FONT_WIDTH; x++)
						dots[y] |= rom_dot(code, x, y) << (4 - x);
			draw(top + row, left + col, dots);
		}
	}
}

int main(void)
{
	/* The Hebrew is in the order of the glass: "shalom olam", and "yom rishon". */
	static const char *const screens[] = {
		"Hűtő: 4°C\nŁódź, Příbram", "Țară, mașină\nRīga, ķēniņš",
		"Tiếng Việt\nNhiệt độ phòng",
		"Привет, мир\nСреда, 5 марта",
		"Ґанок відчинено\nП'ятниця, ґрунт",
		"Сәлем, Қазақстан\nЂурђевдан",
		"Καλημέρα\nΤετάρτη 5 Μαΐου",
		"\u05dd\u05dc\u05d5\u05e2 \u05dd\u05d5\u05dc\u05e9\n"
		"\u05df\u05d5\u05e9\u05d0\u05e8 \u05dd\u05d5\u05d9",
		"CO₂ 412 ±2 ☀ ✓\n⏸ ½ №5 ▂▅█",
	};
	unsigned int i, rows;

	memset(picture, PAPER, sizeof(picture));
	rows = draw_font() + 1;
	for (i = 0; i < ARRAY_SIZE(screens); i++)
		draw_screen(rows + i / 3 * 3, i % 3 * 18, screens[i]);
	rows += (i + 2) / 3 * 3 - 1;

	printf("P5 %zu %u 255\n", sizeof(picture[0]), rows * 10);
	return fwrite(picture, sizeof(picture[0]), rows * 10, stdout) != rows * 10;
}
