// SPDX-License-Identifier: GPL-2.0
/* Both dialects. */
#include "../lib/cases.h"
#include "rig.h"

static struct rig rig;

static void feed(bool legacy, const char *bytes, size_t count)
{
	if (legacy)
		lcd_charlcd_write(&rig.legacy, &rig.screen, (const u8 *)bytes, count);
	else
		lcd_term_write(&rig.term, &rig.screen, (const u8 *)bytes, count);
}

static void split_at_every_byte(const struct text_case *one, bool legacy)
{
	size_t cut;

	for (; one->name; one++) {
		for (cut = 0; cut < one->count; cut++) {
			check_context("%s, cut at %zu", one->name, cut);
			rig_init(&rig, 0, LCD_ROM_A00);
			feed(legacy, one->bytes, cut);
			rig_frame(&rig);
			feed(legacy, one->bytes + cut, one->count - cut);
			lcd_term_close(&rig.term, &rig.screen);
			check_case(one, rig_frame(&rig));
		}
	}
}

TEST(terminal)
{
	split_at_every_byte(terminal_cases, false);
}

TEST(legacy)
{
	split_at_every_byte(legacy_cases, true);
}

TEST(overlong_sequences_are_dropped_at_the_limit)
{
	static const char *const openings[] = { "\e[", "\e]" };
	unsigned int i, n;

	for (i = 0; i < ARRAY_SIZE(openings); i++) {
		rig_init(&rig, 0, LCD_ROM_A00);
		rig_write(&rig, openings[i]);
		for (n = 1; n < 4096; n++)
			rig_write(&rig, "1");
		CHECK_STR(rig_frame(&rig), "|");
		rig_write(&rig, "2C");
		CHECK_STR(rig_frame(&rig), "2C|");
	}
	rig_write(&rig, "\f\e[Lx000000000000000000001;");
	CHECK_STR(rig_frame(&rig), ";|");
}

TEST(an_accent_finds_its_letter_after_a_scroll)
{
	struct lcd_term other = {};

	rig_init(&rig, 0, LCD_ROM_A00);
	rig_write(&rig, "\na");
	lcd_term_write(&other, &rig.screen, (const u8 *)"\na", 2);
	rig_write(&rig, "\u0308");
	CHECK_STR(rig_frame(&rig), "{e1}|a");

	rig_write(&rig, "o");
	lcd_term_write(&other, &rig.screen, (const u8 *)"\bx", 2);
	rig_write(&rig, "\u0308");
	CHECK_STR(rig_frame(&rig), "{e1}|ax");
}

TEST(a_malformed_glyph_changes_nothing)
{
	rig_init(&rig, 0, LCD_ROM_A00);
	rig_write(&rig, "\1\e[LG11f0e;\e[LG10000zz;\e[LG81f;");
	CHECK_STR(rig_frame(&rig), "{01}|");
	CHECK_STR(view_glyph(&rig.sim, 0, 0), "##### .###. ..... ..... ..... ..... ..... .....");
}
