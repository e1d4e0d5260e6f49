// SPDX-License-Identifier: GPL-2.0
/* ROMs, the font, stand-ins and slots. */
#include "charset/font.h"
#include "charset/standin.h"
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
				CHECK_INT(lcd_rom_char(rom, lcd_rom_code(rom, lcd_shape(ch))), ch);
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
	struct lcd_standin walk;
	int rom, steps;
	u32 ch;

	for (rom = 0; rom < LCD_ROMS; rom++) {
		for (ch = ' '; ch < 0x20000; ch++) {
			walk = lcd_standin_first(ch);
			for (steps = 0; lcd_rom_code(rom, lcd_shape(walk.ch)) < 0; steps++) {
				if (steps == 10)
					FAIL("U+%04X on %s goes round", ch, lcd_rom_names[rom]);
				lcd_standin_next(&walk);
			}
			/* What the font has is worth more than a question mark. */
			if (walk.ch == '?' && ch != '?' && ch != 0xbf &&
			    (ch < 0x300 || ch > 0x36f) &&
			    (ch < 0x5b0 || ch > 0x5bf) && lcd_font_draw(lcd_shape(ch), NULL))
				FAIL("U+%04X has no stand-in on %s", ch, lcd_rom_names[rom]);
			CHECK_INT(lcd_shape(lcd_shape(ch)), lcd_shape(ch));
		}
	}
}

static const char *show(enum lcd_rom rom, const char *text)
{
	rig_init(&rig, 0, rom);
	rig_write(&rig, text);
	return rig_text(&rig);
}

TEST(the_signs_of_status_screens_are_drawn)
{
	static const char *const screens[] = {
		"\\~{}€£¥°|", "₽₴₹₺₪₫±÷|", "²³₂⁻¼½¾№|",
		"▶⏸⏹⏩⏪⏭⏮⏏|",
		"☀☁⛅☂❄⚡🌧🌡|", "✓✗●○•★♥⚠|",
		"┌─┬┐└┴┘│|", "╔═╗║╚╝╠╣|",
		"▁▂▃▄▅▆▇█|", "▏▎▍▌▋▊▉|",
		"←↑→↓🔋🔒🔊🔔|",
	};
	unsigned int i, rom;

	for (i = 0; i < ARRAY_SIZE(screens); i++) {
		for (rom = 0; rom < LCD_ROMS; rom++) {
			char *text = strndupa(screens[i], strlen(screens[i]) - 1);

			CHECK_STR(show(rom, text), screens[i]);
		}
	}
	/* The private-use characters that our tables borrow are not those pictures. */
	CHECK_STR(show(LCD_ROM_A00, "\uf50b"), "?|");
}

TEST(a_twin_takes_no_slot)
{
	rig_init(&rig, 0, LCD_ROM_A00);
	rig_write(&rig, "РОСА роса ΚΑΤΩ\nёë ПΠ");
	CHECK_STR(rig_frame(&rig), "POCA poca KAT{f4}|{00}{00} {01}{01}");
	CHECK_STR(rig_text(&rig), "РОСА роса ΚΑΤΩ|ёë ПΠ");
}

TEST(slots_go_where_a_stand_in_would_hurt_most)
{
	/* Those that can be a capital or a lookalike give way to those that have only a sound. */
	CHECK_STR(show(LCD_ROM_A00, "вкмнт бг джзлфыэюя"),
		  "ВКМНТ 6r дж3лфыэ|юя");
	/* An accent is missed less than a sign, and what is rare less than what is frequent. */
	CHECK_STR(show(LCD_ROM_A00, "àáâèéêìíî€"), "aaâèéêìíî€|");
	CHECK_STR(show(LCD_ROM_A00, "ààáâèéêìíî"), "ààaâèéêìíî|");
	/* One slot serves both cases. */
	CHECK_STR(show(LCD_ROM_A00, "Жжж длфыэюя"), "жжж длфыэюя|");
}

TEST(a_form_depends_on_the_text_alone)
{
	static const char russian[] = "Съешь же ещё этих мягких";
	char before[256];

	strcpy(before, show(LCD_ROM_A00, russian));
	rig_write(&rig, "\fДругой текст был здесь");
	rig_frame(&rig);
	rig_write(&rig, "\f");
	rig_write(&rig, russian);
	CHECK_STR(rig_text(&rig), before);

	/* A clock beside it costs only its own cells. */
	rig_write(&rig, "\e[2;15H12");
	rig_frame(&rig);
	CHECK(rig.sent <= 3);
}

TEST(slots_are_shared_freed_and_handed_on)
{
	rig_init(&rig, 0, LCD_ROM_A00);
	rig_write(&rig, "ąąćęłńśźż€");
	CHECK_STR(rig_frame(&rig), "{00}{00}c{01}{02}{03}{04}{05}{06}{07}|");
	rig_write(&rig, "\rxx");
	CHECK_STR(rig_frame(&rig), "xx{00}{01}{02}{03}{04}{05}{06}{07}|");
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
	CHECK_STR(rig_frame(&rig), "a{00}{04}{06}");
}
