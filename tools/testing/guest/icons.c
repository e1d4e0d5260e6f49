// SPDX-License-Identifier: GPL-2.0
/* Icons, and the forms of text while slots are short. */
#include "film.h"

#define HEART		"\e[>0;10;31;31;14;4g"
#define HEART_DOTS	"..... .#.#. ##### ##### .###. ..#.. ..... ....."

TEST(programs_need_not_agree_on_slots)
{
	int window, cover;

	start("16x2");
	window = open("/dev/lcd0", O_WRONLY);
	cover = open("/dev/lcd0", O_WRONLY);
	say("a" HEART "b");
	say_to(window, "\e[>2;1;1;4w\e[>1;2;3;4;5;6;7;8g");
	say_to(cover, "\e[>2;9;1;4;2w" HEART);
	CHECK_GLASS("a{00}b|{01}       {00}");
	CHECK_STR(view_glyph(look(), 0, 1), HEART_DOTS);
	CHECK_STR(view_glyph(look(), 1, 0), "....# ...#. ...## ..#.. ..#.# ..##. ..### .#...");
	CHECK_STR(screen(), "a\uE008b|\uE009       \uE008");
	CHECK_INT(GET(GET_GLYPH, glyph, 1).owner, HD44780_LCD_GLYPH_AUTO);
	CHECK_INT(GET(GET_GLYPH, glyph, 1).rows[7], 8);

	/* A program that takes a slot moves the icon out of it. */
	run("lcdctl glyph 0 31; lcdctl icon 0 5 ..... .#.#. 31 0x1f 0b1110 4");
	CHECK_STR(view_glyph(look(), 0, 1), HEART_DOTS);
	CHECK_INT(sim_code_at(look(), 0, 5), sim_code_at(look(), 0, 1));
	close(window);
	close(cover);
}

TEST(an_icon_is_text_to_lcdctl)
{
	start("16x2");
	run("lcdctl field --right 0 0 4 'a" HEART "\e[1mg'");
	run("echo 'a" HEART "\b" HEART "\e[>1;1w' | lcdctl field 1 0 4 -");
	run("lcdctl big 0 5 '1" HEART "'");
	CHECK_STR(screen(), " a\uE008g ▔█|a\uE008   ▂█▂ \uE008");

	/* They go past the end of the longest line. */
	run("{ printf %1990s; yes '" HEART "' | head -99 | tr -d '\n'; } | lcdctl field 1 0 4 -");
	CHECK_STR(screen(), " a\uE008g ▔█|     ▂█▂ \uE008");

	spawn_shell("exec lcdctl alert forever '" HEART "' Disk failed");
	await_glass("{00} Disk failed|");
	CHECK_STR(view_glyph(look(), 0, 0), HEART_DOTS);
}

TEST(they_leave_no_slot_taken)
{
	start("16x2");
	run("for n in $(seq 0 7); do lcdctl icon 0 $n $((n + 1)) 31; done");
	say("\fŁódź ąęśćż");
	settled();
	CHECK_STR(screen(), "Łódź ąęśćż|");
}

TEST(an_animation_goes_on_for_ever)
{
	unsigned int frame, y;
	const __u8 *glyph;

	start("stream_1m");
	say("Łódź ąęść");
	for (frame = 1; frame < 20000; frame++) {
		say(text("\e[2H\e[>%u;%u;%ug", frame & 31, frame >> 5 & 31, frame >> 10));
		if (frame % 500)
			continue;
		glyph = sim_glyph(settled(), 1, sim_code_at(settled(), 1, 0));
		for (y = 0; y < 3; y++)
			CHECK_INT(glyph[y], frame >> 5 * y & 31);
		CHECK(!strncmp(screen(), "Łódź ąęść|", strlen("Łódź ąęść|")));
	}
}

TEST(a_still_row_keeps_its_letters_while_a_title_scrolls)
{
	char first[8][66];
	unsigned int step, col;

	start("16x2");
	run("lcdctl field 0 0 16 Любэ, Жуки");
	for (col = 0; col < ARRAY_SIZE(first); col++)
		strcpy(first[col], view_glyph(look(), 0, col));
	spawn_shell(text("exec lcdctl field --step 100 1 0 16 %s %s",
			 "Съешь ещё этих мягких",
			 "французских булок"));
	for (step = 0; step < 120; step++, sleep_ms(50))
		for (col = 0; col < ARRAY_SIZE(first); col++)
			CHECK_STR(view_glyph(look(), 0, col), first[col]);
	CHECK(look()->data_writes > 500);
}

TEST(an_unknown_rom_gets_only_the_codes_that_all_have)
{
	static const char *const panels[] = { "16x2", "oled" };

	for (unsigned int i = 0; i < ARRAY_SIZE(panels); i++) {
		start(panels[i]);
		CHECK_STR(run("lcdctl rom ascii; lcdctl rom"), "ascii");
		say("Az9% °äé@_█");
		CHECK(!strncmp(view_glass(settled()), "Az9% {00}{01}{02}{03}{04}{05}|", 30));
		CHECK_STR(view_glyph(look(), 0, 5),
			  ".##.. #..#. #..#. .##.. ..... ..... ..... .....");
	}
	CHECK(strstr(run("lcdctl test rom"), "Anything else      ascii"));
}
