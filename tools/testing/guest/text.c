// SPDX-License-Identifier: GPL-2.0
/* write() and read() on /dev/lcdN. */
#include <sys/uio.h>

#include "../lib/cases.h"
#include "rig.h"

static void play_cases(const struct text_case *one, const char *node)
{
	size_t at, step;
	int pass, fd;

	start("16x2");
	for (; one->name; one++) {
		for (pass = 0; pass < 2; pass++) {
			check_context("%s, %s", one->name, pass ? "byte by byte" : "whole");
			step = pass ? 1 : one->count;
			say("\ec");
			fd = open(node, O_WRONLY);
			for (at = 0; at < one->count; at += step) {
				CHECK_INT(write(fd, one->bytes + at, step), step);
				/* Another writer, in the middle of every sequence. */
				say("\e[0m");
			}
			close(fd);
			check_case(one, view_glass(settled()));
		}
	}
}

TEST(terminal_cases)
{
	play_cases(terminal_cases, "/dev/lcd0");
}

TEST(legacy_cases)
{
	play_cases(legacy_cases, "/dev/lcd");
}

TEST(echo_and_cat)
{
	start("16x2");
	OK(shell("echo Hello > /dev/lcd0; echo world > /dev/lcd0; cat /dev/lcd0"));
	CHECK_STR(shell_output, text("%-16s\n%-16s", "Hello", "world"));
	CHECK_GLASS("Hello|world");
}

TEST(write_returns_before_the_glass_and_o_sync_after)
{
	int fd;

	start("slow");
	say("0123456789abcdef0123456789abcdef");
	/* On the host's clock, we may be kept from looking for any length of time. */
	CHECK(getenv("HOST_CLOCK") || !strstr(view_glass(look()), "|0123456789abcdef"));
	fd = open("/dev/lcd0", O_WRONLY | O_SYNC);
	say_to(fd, "\fsynchronous");
	CHECK_STR(view_glass(look()), "synchronous|");
	OK(ERRNO(ioctl(fd, HD44780_LCD_CLEAR)));
	close(fd);
	CHECK_STR(view_glass(look()), "|");
}

TEST(the_glass_catches_up_by_itself)
{
	start("16x2");
	say("no fsync");
	await_glass("no fsync|");
}

TEST(only_changes_are_sent_and_nothing_when_idle)
{
	start("16x2");
	say("one\ntwo");
	settled();
	sim("forget");
	say("\fone\ntoo");
	settled();
	CHECK_STR(wire(), "c1 d6f ");
	sim("forget");
	say("\fone\ntoo");
	sleep_ms(1000);
	CHECK_INT(look()->pulses, 0);
}

TEST(writev_is_one_write)
{
	struct iovec parts[] = { { "gone", 4 }, { "\fkept", 5 } };

	start("16x2");
	sim("forget");
	CHECK_INT(writev(lcd, parts, 2), 9);
	settled();
	CHECK_STR(wire(), "80 d6b d65 d70 d74 ");
}

TEST(read_gives_what_is_visible)
{
	char first[5], rest[64];

	start("16x2");
	say("ä€°😀\1\e%@\xf4\e%G");
	CHECK_STR(screen(), "ä€°?\uE001Ω|");
	say("\fąćęłńśźżé\e[LR");
	CHECK_STR(screen(), " ąćęłńśźże|");

	/* Short reads add up to one screen, whatever is written in between. */
	say("\fbefore");
	CHECK_INT(read(lcd, first, sizeof(first)), 5);
	say("\fafter!");
	CHECK_INT(read(lcd, rest, sizeof(rest)), 29);
	CHECK_INT(rest[0], 'e');
	CHECK_INT(read(lcd, rest, sizeof(rest)), 0);
}

TEST(drawn_letters_reach_the_glass)
{
	start("16x2");
	say("Ж ű ệ \u05d0 ґ");
	CHECK_STR(view_glyph(settled(), 0, 0), "#.#.# #.#.# #.#.# .###. #.#.# #.#.# #.#.# .....");
	CHECK_STR(view_glyph(look(), 0, 2), ".#..# #..#. ..... #...# #...# #..## .##.# .....");
	CHECK_STR(view_glyph(look(), 0, 4), "..#.. .#.#. .###. #...# ##### #.... .###. ..#..");
	CHECK_STR(screen(), "Ж ű ệ \u05d0 ґ|");
	OK(file_set(SYSFS("character_rom"), "cyrillic"));
	say("\fґанок");
	CHECK_GLASS("{04}a{bd}o{ba}|");
}

TEST(a_guess_at_the_encoding_is_logged_once)
{
	start("16x2");
	say("UTF-8 is fine: ä");
	CHECK_INT(log_count("Windows-1252"), 0);
	run("printf '\\322\\345\\344\\340 ' >/dev/lcd0; printf '\\344' >/dev/lcd0");
	CHECK_INT(log_count("assuming Windows-1252"), 1);
}

TEST(cursor_visibility)
{
	start("16x2");
	say("ab\e[?25h");
	CHECK_STR(view_cursor(settled()), "0,2 ");
	say("\e[?12h");
	CHECK(settled()->chip[0].blink);
	say("\e[?25l");
	CHECK_STR(view_cursor(settled()), "");
}

TEST(tput)
{
	start("16x2");
	OK(shell("cat /tput.out > /dev/lcd0"));
	CHECK_GLASS("top!|   cup x");
	CHECK_STR(view_cursor(look()), "0,4 ");
}

TEST(the_rom_can_be_changed)
{
	start("a02");
	say("é\\ä");
	CHECK_GLASS("{e9}{5c}{e4}|");
	OK(file_set(SYSFS("character_rom"), "a00\n"));
	CHECK_GLASS("{00}{01}{e1}|");
	CHECK_STR(view_glyph(look(), 0, 1), "..... #.... .#... ..#.. ...#. ....# ..... .....");
	CHECK_INT(file_set(SYSFS("character_rom"), "a01"), EINVAL);
	CHECK_STR(file_get(SYSFS("character_rom")), "a00");
}

TEST(a_slot_is_vacated_before_it_is_redrawn)
{
	const char *sent;

	start("16x2");
	say("ąćęłńśźż");
	settled();
	sim("forget");
	say("\r€");
	CHECK_GLASS("{00}{01}{02}{03}{04}{05}{06}{07}|");
	sent = wire();
	CHECK(!strncmp(sent, "80 d20 40 ", 10));
	CHECK_STR(sent + strlen(sent) - 7, "80 d00 ");
}

TEST(a_slot_in_automatic_use_can_be_claimed)
{
	start("16x2");
	say("ąćęłńśźż");
	settled();
	CHECK_INT(GET(GET_GLYPH, glyph, 0).owner, HD44780_LCD_GLYPH_AUTO);
	sim("forget");
	OK(SET(SET_GLYPH, glyph, .slot = 0, .rows = { 0x1f }));
	CHECK_GLASS("a{01}{02}{03}{04}{05}{06}{07}|");
	CHECK(!strncmp(wire(), "80 d61 40 d1f ", 14));
	OK(SET(RELEASE_GLYPH, glyph, 0));
	CHECK_GLASS("{00}{01}{02}{03}{04}{05}{06}{07}|");

	/* Likewise by raw data. */
	OK(COMMANDS(0x40));
	sim("forget");
	OK(raw_data("\x1f"));
	CHECK_GLASS("a{01}{02}{03}{04}{05}{06}{07}|");
	CHECK(!strncmp(wire(), "80 d61 ", 7));
}

TEST(glyphs_defined_after_their_text)
{
	static const char *const nodes[] = { "/dev/lcd0", "/dev/lcd" };
	int i, fd;

	for (i = 0; i < 2; i++) {
		start("16x2");
		fd = open(nodes[i], O_WRONLY | O_SYNC);
		CHECK_INT(write(fd, "\0\1", 2), 2);
		say("é");
		say_to(fd, "\e[LG0040e1f0000000000;");
		close(fd);
		CHECK_GLASS("{00}{01}{02}|");
		CHECK_STR(view_glyph(look(), 0, 0),
			  "..#.. .###. ##### ..... ..... ..... ..... .....");
	}
}
