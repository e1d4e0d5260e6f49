// SPDX-License-Identifier: GPL-2.0
/* lcdctl alert and scrolling fields, and text that comes from other programs. */
#include <signal.h>
#include <sys/wait.h>

#include "film.h"

TEST(an_alert_breaks_between_words_and_goes_away)
{
	show("16x2", "live", "lcdctl alert 1 The pump in the cellar has stopped: call the plumber");
	CHECK_STR(film(1500), "live|/The pump in the|cellar has/stopped: call|the plumber/");
	say("\rLIVE");
	CHECK_STR(film(1000), "stopped: call|the plumber/LIVE|/");

	show("8x2", "live", text("printf '%s' | lcdctl alert 0.5 -",
				 "\\n21℃ ガ\r\n\r\n\e[31m0123456789\e[m ab\f\n\n"));
	CHECK_STR(film(2000), "live|/21{df}C {b6}{de}|/01234567|89 ab/live|/");
	show("8x2", "live", "lcdctl alert 0.5 'Caf\xe4'");
	CHECK_STR(film(1000), "live|/Caf{e1}|/live|/");
	run("lcdctl alert 100 - </dev/null");
	refused("lcdctl alert soon x", 2, "seconds 'soon'");
	refused("yes | lcdctl alert 1 -", 1, "more than 65536 bytes");
}

TEST(an_alert_stays_over_pages_and_past_the_timeout)
{
	show("dark", "live", "exec lcdctl alert forever DISK FAILED");
	await_glass("DISK FAILED|");
	spawn_shell("exec lcdctl pages 1 'echo one' 'echo two'");
	CHECK_STR(film(5000), "DISK FAILED|/");
	run("lcdctl alert 0.1 newer");
	sleep_ms(6000);
	CHECK(lit(look()));
	CHECK_STR(view_glass(look()), "DISK FAILED|");
}

TEST(an_alert_for_ever_turns_through_a_long_text)
{
	pid_t pid;
	int status;

	show("8x2", "live", "exec lcdctl alert forever The disk has failed again");
	CHECK_STR(film(13000),
		  "live|/The disk|has/failed|again/The disk|has/failed|again/");
	run("killall lcdctl");
	await_glass("live|");
	run("lcdctl alert forever ''");

	pid = spawn_shell("exec lcdctl alert forever short 2>/dev/null");
	await_glass("short|");
	sleep_ms(5000);
	unbind("8x2");
	CHECK_INT(waitpid(pid, &status, 0), pid);
	CHECK_INT(WEXITSTATUS(status), 1);
}

TEST(a_field_scrolls_what_does_not_fit)
{
	show("8x2", "[    ]", "exec lcdctl field --scroll 0 1 4 abcde");
	CHECK_STR(film(900), "[    ]|/[abcd]|/");
	CHECK_STR(film(3100),
		  "[abcd]|/[bcde]|/[cde ]|/[de  ]|/[e   ]|/[   a]|/[  ab]|/[ abc]|/[abcd]|/");

	show("8x2", "[    ]", text("{ %s; %s; } | lcdctl field --right --scroll 0 1 4 -",
				   "for n in 1 2 3; do echo abcde; usleep 500000; done",
				   "echo vwxyz; usleep 1100000; echo ok"));
	CHECK_STR(film(3000), "[    ]|/[abcd]|/[bcde]|/[cde ]|/[vwxy]|/[wxyz]|/[  ok]|/");
	CHECK_INT(shell("pidof lcdctl"), 1);
	run("lcdctl field --scroll 1 0 4 fits");
}

TEST(foreign_text_stays_text)
{
	static const char *const inputs[][2] = {
		{ "\e[01;31m\e[Kerror\e[m\e[K!", "error!" },
		{ "a\e]8;;http://x\e\\\\b\e]0;title\ac\e(B\e[m\017d", "abcd" },
		{ "a\302\205b\302\235c\302\23331md", "abcd" },
		{ "done\a: 9é\b\b10%%", "done: 10%" },
		{ "a\302\e[m\205b\ec\e[>w\e[", "ab" },
		{ "10%%\r20%%\r\n", "20%" },
	};
	unsigned int i;

	start("16x2");
	say("stays");
	for (i = 0; i < ARRAY_SIZE(inputs); i++) {
		run(text("printf '%s' | lcdctl field 1 0 16 -", inputs[i][0]));
		CHECK_STR(view_glass(look()), text("stays|%s", inputs[i][1]));
	}
	run("lcdctl field --right 1 0 4 \"$(printf '\e[1mx\302\205')\"");
	CHECK_STR(view_glass(look()), "stays|   x");

	spawn_shell("{ printf '10%%\r20%%\r'; sleep 1000; } | lcdctl field 1 0 9 -");
	await_glass("stays|20%");
	spawn_shell("{ printf '\r30%%\r40%%'; sleep 1000; } | lcdctl field 1 0 9 -");
	await_glass("stays|40%");
	sim("forget");
	run("seq 500 >/tmp/lines; lcdctl field 1 0 3 - </tmp/lines");
	CHECK(look()->data_writes <= 3);
	run("ulimit -v 4000; { yes | tr -d '\n' | head -c 5000000; echo; } | lcdctl field 1 0 3 -");
	CHECK_STR(view_glass(look()), "stays|yyy");
}

TEST(a_run_of_returns_is_read_once)
{
	need_counted_clock();
	start("16x2");
	/* Reading the rest again at each return would take eight billion steps. */
	run("ulimit -t 1; lcdctl field --right 0 0 4 \"x$(printf %130000s | tr ' ' '\r')y\r\r\"");
	CHECK_GLASS("x|");
	run("lcdctl field --right 0 0 4 'a\rb\r\r'");
	CHECK_GLASS(" a b|");
}

/* Count the bytes that lcdctl writes when $word, in its @arguments, has @len letters. */
static long bytes_written(const char *arguments, unsigned int len)
{
	return atol(run(text("word=$(printf %%0%ud 0); lcdctl %s && sed -n %s /proc/$$/io; true",
			     len, arguments, "s/wchar://p")));
}

TEST(twice_the_text_is_about_twice_the_work)
{
	static const char *const commands[] = { "alert 0.1 $word", "marquee 0 $word 1" };
	long i, once, twice;

	need_counted_clock();
	if (access("/proc/self/io", F_OK))
		check_skip("this kernel does not count a process's bytes");
	start("16x2");
	for (i = 0; i < ARRAY_SIZE(commands); i++) {
		once = bytes_written(commands[i], 500);
		twice = bytes_written(commands[i], 1000);
		if (once < 500 || twice > once * 5 / 2)
			FAIL("it wrote %ld bytes, and then %ld", once, twice);
	}
}

/* The screen, with the same character for an icon in any slot. */
static const char *screen_text(void)
{
	char *rows = (char *)screen(), *at = rows;

	while ((at = strstr(at, "\xee\x80")))
		*(at += 2) = '\x88';
	return rows;
}

/* Run @command on a long word, and expect what the driver shows of the whole word. */
static void check_long_word(const char *command, unsigned int rows, unsigned int stride)
{
	static const char *const pieces[] = {
		"a", "b", "7", "ä", "e\u0301", "\u0308", "℃", "ガ", "™",
		"🇩", "🇩🇪", "👍🏽", "👨\u200d", "👩", "\u200d",
		"\xe4", "\xb0", "\xad", "\xe2\x84", "\xf0\x9f\x91", "\xe0\xb0", "\e[>4;14;31g",
	};
	static char wanted[100][128];
	char word[700] = "";
	unsigned int i, row, tries;
	pid_t pid;

	while (strlen(word) < sizeof(word) - 10)
		strcat(word, pieces[random_below(ARRAY_SIZE(pieces))]);
	file_create("/tmp/word", word);
	start("8x2");
	say("\e[>;;;;1w");
	for (i = 0; i < ARRAY_SIZE(wanted); i++) {
		say("\f");
		for (row = 0; row < rows; row++) {
			say(text("\e[%uH\e[>%us", row + 1, i * stride + row * 8));
			say(word);
		}
		say("\e[>s");
		settled();
		strcpy(wanted[i], screen_text());
	}

	say("\f");
	pid = spawn_shell(command);
	for (i = 0; i < ARRAY_SIZE(wanted); i++) {
		check_context("%s, picture %u", command, i);
		for (tries = 0; tries < 100 && strcmp(screen_text(), wanted[i]); tries++)
			sleep_ms(20);
		CHECK_STR(screen_text(), wanted[i]);
	}
	kill(pid, SIGKILL);
	waitpid(pid, NULL, 0);
}

TEST(a_long_word_is_cut_only_between_cells)
{
	unsigned int round;

	need_counted_clock();
	for (round = 0; round < 4; round++)
		check_long_word("exec lcdctl alert 0.1 - </tmp/word", 2, 16);
	check_long_word("exec lcdctl marquee 0 $(cat /tmp/word) 50", 1, 1);
	check_long_word("exec lcdctl field --scroll 0 0 8 $(cat /tmp/word)", 1, 1);
}

TEST(bars_and_big_digits_leave_the_rest_alone)
{
	start("20x4");
	say("\e[4Hone");
	run("lcdctl big 0 0 10; lcdctl big --width 7 0 0 9; lcdctl bar 2 0 2 50");
	say(" two");
	CHECK_STR(screen(), "█〓█|▂▂█|█|one two");
	refused("lcdctl big --width=1 0 0 10", 2, "does not fit in 1");
}

TEST(run_leaves_nothing_behind)
{
	start("8x2");
	run("echo hello | lcdctl run cat");
	CHECK_STR(view_glass(look()), "hello|");
	run("lcdctl run printf '\f\e[?25h\e[?12h\e[?7l\e[' </dev/null");
	say("wraps again");
	CHECK_GLASS("wraps ag|ain");
	CHECK_STR(view_cursor(look()), "");
	run("lcdctl run printf '\\377\\376!\\0'" NO_KEYS);
	CHECK_STR(view_glass(look()), "wraps ag|ain!");

	spawn_shell("lcdctl run --cover --clip sh -c 'echo a long line; echo x; sleep 2'"
		    NO_KEYS);
	await_glass("a long l|x");
	await_glass("wraps ag|ain!");
}

TEST(children_keep_the_umask)
{
	start("8x2");
	run("umask 027; lcdctl run sh -c umask" NO_KEYS);
	CHECK_GLASS("0027|");
	spawn_shell("umask 0; exec lcdctl pages 9 umask");
	await_glass("0000|");
}
