// SPDX-License-Identifier: GPL-2.0
/* Values that come and go: field, bar, spark and big, and the weather display. */
#include <fnmatch.h>

#include "film.h"

/* The height of each bar in a row of the glass, in dots, and a space where there is none. */
static const char *heights(unsigned int row, unsigned int count)
{
	static char digits[41];
	const char *dot;

	for (unsigned int col = 0; col < count; col++) {
		int code = sim_code_at(look(), row, col), lit_dots = 0;

		for (dot = view_glyph(look(), row, col); *dot; dot++)
			lit_dots += *dot == '#';
		digits[col] = code == 0xff ? '8' : code == '_' ? '1' :
			      code < 16 ? '0' + lit_dots / 5 : code;
	}
	digits[count] = '\0';
	return digits;
}

TEST(a_silent_input_goes_stale)
{
	show("8x2", "old", text("{ %s; } | lcdctl field --right --stale 1 0 0 4 -",
				"sleep 2; echo 21.5; usleep 700000; echo 21.5; sleep 2; echo 9"));
	CHECK_STR(film(3500), "old|/  --|/21.5|/");
	/* The end of the input is silence too. */
	CHECK_STR(film(3000), "21.5|/  --|/   9|/  --|/");
	CHECK_INT(shell("pidof lcdctl"), 1);

	show("8x2", "", text("{ %s; } | lcdctl bar --stale 1 0 0 2 - 2>/tmp/errors",
			     "for v in 100 n/a 50% ? 100; do echo $v; usleep 300000; done"));
	CHECK_STR(film(3000), "|/{ff}{ff}|/--|/{ff}|/--|/{ff}{ff}|/--|/");
	CHECK_STR(run("grep -c 'not a number' /tmp/errors; rm /tmp/errors"), "1");

	show("8x2", "", "{ echo 4; sleep 9; } | lcdctl big --stale=1 0 0 -");
	CHECK_STR(film(1500), "|/{ff}{00}{ff}|  {ff}/{00}{00} {00}{00}|/");

	/* Bytes that end no line are no value. */
	show("8x2", "", text("{ %s; } | lcdctl field --stale 1 0 0 4 -",
			     "echo 1; while printf x; do usleep 9000; done"));
	CHECK_STR(film(1500), "|/1|/--|/");
}

TEST(a_dash_can_be_a_value)
{
	start("8x2");
	run("echo x | { lcdctl field --literal 1 0 2 -; lcdctl big --literal 0 2 -; grep x; }");
	CHECK_STR(screen(), "  ▂▂|-");
	/* As released: without a pipe, or with an empty one, it is a minus sign. */
	run("lcdctl clear; lcdctl big 0 0 - </dev/ptmx; true | lcdctl big 0 3 -");
	CHECK_STR(screen(), "▂▂ ▂▂|");
}

TEST(the_pace_of_scrolling_can_be_set)
{
	show("8x2", "", "exec lcdctl field --step 100 0 0 4 abcde");
	CHECK_STR(film(1280), "|/abcd|/bcde|/cde|/de|/");
}

TEST(a_history)
{
	static const char *const cases[][2] = {
		{ "0 0 8 1 2 3 4 5 6 7 8", "12345678" },
		{ "0 0 8 '-3,5 0' 3.5", "     158" },
		{ "0 0 3 999 10 20% 30", "158     " },
		{ "--min 0 --max 70 0 0 8 -5 0 10 30 70 99", "  112488" },
		{ "--min 0 0 0 3 5 5 5", "888     " },
		{ "0 0 3 5 5 5", "111     " },
		{ "0 0 3 -1e308 0 1e308", "158     " },
		{ "0 0 8 - </tmp/values 2>/dev/null", "  1 3 58" },
	};
	unsigned int i;

	start("8x2");
	file_create("/tmp/values", "\xef\xbb\xbf" "0\r\nn/a\r\n2 %\r\n\r\n4\t7");
	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		run(text("lcdctl clear; lcdctl spark %s", cases[i][0]));
		CHECK_STR(heights(0, 8), cases[i][1]);
	}

	show("8x2", "", "{ echo 0 1; sleep 2; echo 1; sleep 9; } | lcdctl spark --stale 1 0 0 4 -");
	CHECK_STR(film(2500), "|/  {00}{ff}|/----|/{00}{ff} {ff}|/");
}

TEST(bars_keep_their_order_when_slots_are_short)
{
	start("20x4");
	run("lcdctl big 0 0 2.0; lcdctl text 2 0 '☀€'; lcdctl spark 3 0 8 1 2 3 4 5 6 7 8");
	CHECK_STR(heights(3, 8), "12255578");
}

TEST(big_shows_the_rest_at_the_usual_size)
{
	static const char *const cases[][2] = {
		{ "0 0 1.5°C", "▔█  █〓〓 °C|▂█▂▪▂▂█||" },
		{ "0 0 +3", "  〓〓█|+ ▂▂█||" },
		{ "--width 9 0 0 n/a", "|n/a||" },
		{ "0 0 '7 km/h'", "▔▔█|  █ km/h||" },
		{ "0 0 12:34:56", "▔█ 〓〓█▪〓〓██▂█▪█〓〓█〓〓|*" },
		{ "--right 0 0 7%", "             ▔▔█ ▪ /|               █ / ▪||" },
		{ "--right --width 5 1 1 7", "|   ▔▔█|     █|" },
		{ "--rows 4 0 0 2:8",
		  "▔▔█ █▔█|▂▂█▪█▂█|█  ▪█ █|█▂▂ █▂█" },
		{ "0 0 1234567", "|1234567||" },
		{ "0 0 \"$(printf '\\033[4Hok\\344')\"", "|okä||" },
	};
	unsigned int i;

	start("20x4");
	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		run(text("lcdctl clear; lcdctl big %s", cases[i][0]));
		if (fnmatch(cases[i][1], screen(), 0))
			FAIL("the panel has %s", screen());
	}
	/* No part of an older, longer value stays, and what lies beyond does. */
	run("lcdctl clear; lcdctl text 1 9 mine; { echo 88; sleep 1; echo 7; } | lcdctl big 0 0 -");
	CHECK_STR(screen(), "▔▔█|  █      mine||");
	run("lcdctl text 1 9 mine; lcdctl big 0 0 21; lcdctl big 0 0 n/a");
	CHECK_STR(screen(), "|n/a||");
	run("lcdctl text 1 9 mine; { echo 21; sleep 1; echo n/a; } | lcdctl big 0 0 -");
	CHECK_STR(screen(), "|n/a      mine||");
	run("echo 123456 | lcdctl big --width 3 0 0 -");
	CHECK_STR(screen(), "|--       mine||");
}

TEST(the_weather_display)
{
	static const char thermometer[] = "..#.. .#.#. .#.#. .###. .###. ##### ##### .###.";
	const char *history;

	show("20x4", "", text("{ %s; } | weather.sh /dev/lcd0 2",
			      "seq 14 20; echo 21.5 light rain"));
	sleep_ms(1500);
	CHECK_STR(text("%.*s", (int)strcspn(screen() + 3, "|"), screen() + 3),
		  "     〓〓█ ▔█  █〓〓 °C");
	CHECK(strstr(view_glass(look()), "|light rain|"));
	CHECK_STR(view_glyph(look(), 0, 0), thermometer);
	history = heights(3, 20) + 12;
	CHECK(history[0] == '1' && history[7] == '8');
	for (; history[1]; history++)
		CHECK(history[0] <= history[1]);

	sleep_ms(1000);
	CHECK_STR(screen() + 3, "              ▂▂ ▂▂||--|--------------------");
	CHECK_STR(view_glyph(look(), 0, 0), thermometer);
	CHECK_INT(shell("pidof lcdctl"), 1);
	CHECK(atoi(run("wc -l </bin/weather.sh")) <= 40);

	show("20x4", "", "{ printf '7\r\n'; sleep 1; echo ERR sensor; } | weather.sh 2>&-");
	sleep_ms(500);
	CHECK(strstr(screen(), "▔▔█ °C|"));
	sleep_ms(1000);
	CHECK(strstr(screen(), "▂▂ ▂▂||sensor|"));
}
