// SPDX-License-Identifier: GPL-2.0
/* ROMs, the font, stand-ins and slots. */
#include "charset/font.h"
#include "charset/unicode.h"
#include "rig.h"

static struct rig rig;

TEST(roms_map_both_ways)
{
	int rom, code;

	for (rom = 0; rom < LCD_ROMS; rom++) {
		for (code = 16; code < 256; code++) {
			u32 ch = lcd_rom_char(rom, code);

			check_context("%s %#x", lcd_rom_names[rom], code);
			CHECK(ch);
			if (ch != LCD_UNKNOWN_CHAR)
				CHECK_INT(lcd_rom_char(rom, lcd_rom_code(rom, ch)), ch);
		}
	}
	rig_init(&rig, 0, LCD_ROM_A02);
	rig_write(&rig, "\\~é°↑Ж🔔ÿ");
	CHECK_STR(rig_frame(&rig), "{5c}{7e}{e9}{b0}{18}{82}{98}{ff}|");
	rig_init(&rig, 0, LCD_ROM_CYRILLIC);
	rig_write(&rig, "Привет{█");
	CHECK_STR(rig_frame(&rig), "{a8}p{b8}{b3}e{bf}{00}{ff}|");
}

TEST(every_character_has_a_stand_in)
{
	u32 ch, now;
	int rom, steps;

	for (rom = 0; rom < LCD_ROMS; rom++) {
		for (ch = ' '; ch < 0x10000; ch += ch < 0x3100 || ch >= 0xff00 ? 1 : 64) {
			check_context("%s U+%04X", lcd_rom_names[rom], ch);
			for (now = ch, steps = 0; lcd_rom_code(rom, now) < 0; steps++) {
				CHECK(steps < 5);
				now = lcd_unicode_simpler(now);
			}
		}
	}
}

TEST(the_promised_alphabets_are_drawn)
{
	static const u16 *const alphabets[] = {
		L"\\~{|}€", L"áéíóúüñÁÉÍÓÚÜÑ¿¡«»ªº",
		L"âãàçêôõÂÃÀÇÊÔÕ",
		L"èëîïùûÿœæÈËÎÏÙÛŸŒÆ‹›’…",
		L"äößẞÄÖ„“”‚‘–—",
		L"åøðþýÅØÐÞÝ", L"ąćęłńśźżĄĆĘŁŃŚŹŻ",
		L"čďěňřšťůžČĎĚŇŘŠŤŮŽ", L"ğışĞİŞ", L"←↑→↓",
		L"▁▂▃▄▅▆▇█▏▎▍▌▋▊▉",
	};
	u8 rows[LCD_FONT_HEIGHT], blank[LCD_FONT_HEIGHT] = {};
	unsigned int i;
	const u16 *ch;

	for (i = 0; i < ARRAY_SIZE(alphabets); i++) {
		for (ch = alphabets[i]; *ch; ch++) {
			check_context("U+%04X", *ch);
			CHECK(lcd_font_draw(*ch, rows));
			CHECK(memcmp(rows, blank, sizeof(rows)));
		}
	}
}

TEST(slots_are_shared_freed_and_handed_on)
{
	rig_init(&rig, 0, LCD_ROM_A00);
	rig_write(&rig, "ąąćęłńśźż€");
	CHECK_STR(rig_frame(&rig), "{00}{00}{01}{02}{03}{04}{05}{06}{07}E|");
	rig_write(&rig, "\rx");
	CHECK_STR(rig_frame(&rig), "x{00}{01}{02}{03}{04}{05}{06}{07}E|");
	rig_write(&rig, "x");
	CHECK_STR(rig_frame(&rig), "xx{01}{02}{03}{04}{05}{06}{07}{00}|");
	CHECK_STR(view_glyph(&rig.sim, 0, 9), "..### .#... ####. .#... ####. .#... ..### .....");
}

TEST(the_users_slots_are_never_taken)
{
	rig_init(&rig, 0, LCD_ROM_A00);
	rig_write(&rig, "\e[LG01f;\1é");
	CHECK_STR(rig_frame(&rig), "{01}{02}|");
	rig_write(&rig, "\e[LG21f;");
	CHECK_STR(rig_frame(&rig), "{01}{03}|");
}

TEST(the_tall_font_has_four_slots)
{
	rig_init(&rig, 5, LCD_ROM_A00);
	rig_write(&rig, "\e[LF\e[LG31f;ąćęł");
	CHECK_STR(rig_frame(&rig), "{00}{04}{06}l");
}
