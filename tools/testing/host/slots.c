// SPDX-License-Identifier: GPL-2.0
/* What is shown when the slots run short: icons, bars, and text that stands still. */
#include <stdio.h>

#include "charset/standin.h"
#include "rig.h"

/* Eight icons that are nothing like each other. */
#define EIGHT	"\e[>31g\e[>;;;31g\e[>;;;;;;;31g\e[>16;16;16;16;16g\e[>1;1;1;1;1g" \
		"\e[>14;27;17;17;17;17;31g\e[>16;8;4;2;1g\e[>;;;;21;10;21g"

static struct rig rig;

static void take_slots(unsigned int mask)
{
	for (unsigned int slot = 0; slot < LCD_SLOTS; slot++)
		if (mask & BIT(slot))
			lcd_screen_define(&rig.screen, slot, NULL, 0);
}

/* The code that a ninth icon is shown with. */
static int ninth(const char *rows)
{
	rig_init(&rig, 0, LCD_ROM_A00);
	rig_write(&rig, EIGHT "\e[>");
	rig_write(&rig, rows);
	CHECK(!strncmp(rig_frame(&rig), "{00}{01}{02}{03}{04}{05}{06}{07}", 32));
	return sim_code_at(&rig.sim, 0, 8);
}

TEST(an_icon_without_a_slot_is_the_nearest_thing_at_hand)
{
	CHECK_INT(ninth("14;27;17;17;17;31;31g"), 5);
	CHECK_INT(ninth("31;31;31;27;31;31;31;31g"), 0xff);
	CHECK_INT(ninth(";;14;17;17;17;14g"), 'o');
	CHECK_INT(ninth(";4;4;31;4;4;4g"), '+');
	/* This is only two dots from the first, but that is two of five. */
	CHECK(ninth("14g") > ' ');
	CHECK_INT(ninth("g"), ' ');

	rig_init(&rig, 0, LCD_ROM_A00);
	take_slots(0xfe);
	rig_write(&rig, "▅");
	rig_frame(&rig);
	rig_write(&rig, "\e[>;;;;31;31;31;31g");
	CHECK_STR(rig_text(&rig), "▅▅|");
}

TEST(equal_dots_share_a_slot)
{
	rig_init(&rig, 0, LCD_ROM_A00);
	rig_write(&rig, "\e[>;;;;31;31;31;31g▄\e[>33;0g\e[>1gąćęłńś");
	CHECK_STR(rig_frame(&rig), "{01}{01}{00}{00}{02}{03}{04}{05}{06}{07}|");
	rig_write(&rig, "\f▏▎▌▋▊▉ąćęłń");
	CHECK_STR(rig_text(&rig), "▏▎▌▋▊▉ąćęłń|");
}

TEST(an_icon_is_a_cell_like_any_other)
{
	rig_init(&rig, 4, LCD_ROM_A00);
	rig_write(&rig, "\e[>;;;;1w\e[>2sa\e[>1gb\e[>2g\u0301c\n1234567\e[>2g\e[>3g");
	CHECK_STR(rig_frame(&rig), "b{00}c|1234567{00}");
	rig_write(&rig, "\n\e[>1;2;3;4;5;6;7;8;9g.");
	CHECK_STR(rig_frame(&rig), "1234567{00}|.");
}

/* The size of the bar in a cell, in eighths or in fifths, from what the glass shows. */
static unsigned int size_at(unsigned int col, unsigned int full)
{
	int code = sim_code_at(&rig.sim, 0, col);
	unsigned int dots = 0;
	u32 ch = lcd_rom_char(rig.screen.rom, code);

	if (code >= LCD_CGRAM_CODES) {
		CHECK(ch == ' ' || ch == '_' || ch == '|' || ch == '#' || ch == L'█');
		return ch == ' ' ? 0 : ch == '_' || ch == '|' ? 1 : full;
	}
	for (const char *dot = view_glyph(&rig.sim, 0, col); *dot; dot++)
		dots += *dot == '#';
	return dots * full / 40;
}

static void check_bars(const char *const *bars, unsigned int full)
{
	unsigned int col, other, size[16], wanted[16];

	rig_write(&rig, "\e[H");
	for (col = 0; col < 16; col++) {
		wanted[col] = 1 + random_below(full);
		rig_write(&rig, bars[wanted[col] - 1]);
	}
	rig_frame(&rig);
	for (col = 0; col < 16; col++)
		size[col] = size_at(col, full);
	for (col = 0; col < 16; col++) {
		for (other = 0; other < 16; other++) {
			CHECK(wanted[col] > wanted[other] || size[col] <= size[other]);
			/* '#' is the last resort for a full cell. */
			if (sim_code_at(&rig.sim, 0, other) != '#')
				CHECK(abs((int)(size[col] - wanted[col])) <=
				      abs((int)(size[other] - wanted[col])));
		}
	}
}

TEST(a_bar_is_the_nearest_size_at_hand)
{
	static const char *const heights[] = {
		"▁", "▂", "▃", "▄", "▅", "▆", "▇", "█",
	};
	static const char *const widths[] = { "▏", "▍", "▌", "▊", "█" };

	for (unsigned int round = 0; round < 2 * 9 * LCD_ROMS; round++) {
		check_context("round %u", round);
		rig_init(&rig, 0, round / 18);
		take_slots(BIT(round % 9) - 1);
		for (unsigned int step = 0; step < 20; step++)
			check_bars(round % 2 ? heights : widths, round % 2 ? 8 : 5);
	}
}

/* What the first row shows: a code of the ROM, or dots, for each cell. */
static const char *top_row(void)
{
	static char row[256];

	rig_frame(&rig);
	snprintf(row, sizeof(row), "%.*s", (int)strcspn(view_all(&rig.sim), "|"),
		 view_all(&rig.sim));
	return row;
}

/* Write @format for each step, and count how often the first row changes. */
static unsigned int changes(const char *format, const char *const *words, unsigned int count)
{
	char before[256], bytes[256];
	unsigned int step, changed = 0;

	for (step = 0; step < 60; step++) {
		strcpy(before, top_row());
		snprintf(bytes, sizeof(bytes), format, step % 30, words[step % count]);
		rig_write(&rig, bytes);
		changed += !!strcmp(top_row(), before);
	}
	return changed;
}

TEST(text_that_stands_still_keeps_its_form)
{
	static const char *const title[] = {
		"Съешь же ещё этих мягких французских булок",
	};
	static const char *const rows[] = {
		"Любэ", "Машина времени", "Гражданская оборона",
	};
	static const char *const graphs[] = {
		"▁▃▂▇█", "▅▄▆▁", "▇▇▃", "\e[>1g", "\e[>2;3g",
	};
	static const char scroll[] = "\e[>2;1;1;20;1w\e[>%us%s\e[>s\e[K";
	unsigned int i, rom;

	for (i = 0; i < ARRAY_SIZE(rows); i++) {
		for (rom = 0; rom < LCD_ROMS; rom++) {
			check_context("%s on %s", rows[i], lcd_rom_names[rom]);
			rig_init(&rig, 1, rom);
			rig_write(&rig, "\e[>1;1;1;20;1w");
			rig_write(&rig, rows[i]);
			CHECK_INT(changes(scroll, title, 1), 0);
			CHECK_INT(changes("\e[>2;1;1;20;1w%.0u\r%s\e[K", graphs, 5), 0);

			/* A row that comes later gets its letters at the title's next step. */
			rig_write(&rig, "\e[>w\f");
			changes(scroll, title, 1);
			rig_write(&rig, "\e[>1;1;1;20;1w");
			rig_write(&rig, rows[i]);
			CHECK(changes(scroll, title, 1) <= 1);
			CHECK_INT(changes(scroll, title, 1), 0);
		}
	}
}

TEST(a_graph_that_moves_gives_way_at_once)
{
	static const char *const graphs[] = {
		"▁▁▃▃▄▄▅▅▆▆▇▇", "▁▃▃▄▄▅▅▆▆▇▇▁",
	};

	rig_init(&rig, 1, LCD_ROM_A00);
	changes("\e[3H%.0u\r%s", graphs, 2);
	rig_write(&rig, "\e[Hжёлтый");
	CHECK_INT(changes("\e[3H%.0u\r%s", graphs, 2), 1);
	CHECK(!strncmp(rig_text(&rig), "жёлтый|", strlen("жёлтый|")));
}

TEST(a_graph_that_stands_still_keeps_its_form)
{
	static const char *const others[] = {
		"█▔█\n█▂█", "▔█\x20\n▂█▂", "█▔█\n▁▇▁",
	};

	rig_init(&rig, 1, LCD_ROM_A00);
	rig_write(&rig, "\n\n█▔█\n█▂█\e[H▁▃▄▅▆▇");
	rig_frame(&rig);
	rig_write(&rig, "\nжёлтый");
	CHECK_INT(changes("\e[3H%.0u\r%s", others, 3), 0);
}

TEST(big_digits_that_have_gone_keep_no_slot)
{
	rig_init(&rig, 1, LCD_ROM_A00);
	rig_write(&rig, "▁▂▃▄▅▆▇█\n█▔█▪〓");
	rig_frame(&rig);
	rig_write(&rig, "\r\e[K");
	CHECK_STR(rig_text(&rig), "▁▂▃▄▅▆▇█|||");
}

TEST(a_big_clock_takes_its_slots_once)
{
	static const char *const ticks[] = {
		"█▔█▪█▂█", "〓〓█▪█▂▂", "█▂█ █▂█",
	};

	rig_init(&rig, 1, LCD_ROM_A00);
	rig_write(&rig, "Жёлтый вечер, дождь");
	CHECK_INT(changes("\e[3H%.0u\r%s", ticks, 3), 2);
	CHECK_INT(changes("\e[3H%.0u\r%s", ticks, 3), 0);
	rig_write(&rig, "\r〓▔▪▂");
	CHECK(strstr(rig_text(&rig), "|〓▔▪▂"));
}

TEST(the_ascii_rom_is_what_all_others_share)
{
	unsigned int code, rom, sharing;

	for (code = LCD_CGRAM_CODES; code < 256; code++) {
		for (rom = 0, sharing = 0; rom < LCD_ROM_ASCII; rom++)
			sharing += lcd_rom_char(rom, code) == lcd_rom_char(0, code);
		CHECK_INT(lcd_rom_char(LCD_ROM_ASCII, code),
			  sharing == LCD_ROM_ASCII ? lcd_rom_char(0, code) : LCD_UNKNOWN_CHAR);
	}
	rig_init(&rig, 0, LCD_ROM_ASCII);
	for (code = '!'; code <= '~'; code++) {
		rig_write(&rig, (char []){ '\f', code, '\0' });
		CHECK_INT(*rig_text(&rig), code);
	}
}
