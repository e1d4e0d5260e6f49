// SPDX-License-Identifier: GPL-2.0
/* lcdctl pages, and drawing inside a page or on a cover. */
#include "film.h"

TEST(pages_take_turns_and_do_not_flicker)
{
	show("8x2", "live", text("exec lcdctl pages 2 '%s' '%s' '%s' '%s' 2>/dev/null",
				 "echo >>/tmp/n; wc -l </tmp/n; echo $COLUMNS columns wide",
				 "sleep 1000", "printf \"\\033[2Ja\"; usleep 300000; yes b",
				 "no-such-command"));
	CHECK_STR(film(8500), "live|/1|8 column/2|8 column/ab|b/(failed)|/3|8 column/");
	CHECK_INT(shell("pidof sleep"), 1);
	run("rm /tmp/n");

	show("8x2", "live", text("exec lcdctl pages 1 '%s' '%s'", "printf Temp:; sleep 1000",
				 "sleep 1000 & printf \"10%%\\r20%%\\rdone\\r\\nok\""));
	CHECK_STR(film(1900), "live|/|/Temp:|/done|ok/");
	CHECK_INT(shell("pidof sleep"), 1);
	show("8x2", "live", "exec lcdctl pages 2 'echo Weather; usleep 1200000; echo 12C'");
	CHECK_STR(film(7000), "live|/|/Weather|/Weather|12C/");

	show("16x2", "live", "exec lcdctl pages 1.5 'ls /tmp/once || sleep 1000' 2>/dev/null");
	run("touch /tmp/once");
	await_glass("/tmp/once|");
	run("rm /tmp/once");
	await_glass("(no answer)|");
	run("killall lcdctl");
	await_glass("live|");
	sleep_ms(100);
	CHECK_INT(shell("pidof sleep"), 1);
}

TEST(a_full_page_ends_its_command_quietly_under_systemd_too)
{
	show("8x2", "live", text("trap '' PIPE; exec lcdctl pages 9 '%s' 2>/tmp/errors",
				 "while echo row; do usleep 1000; done"));
	await_glass("row|row");
	sleep_ms(1500);
	run("test ! -s /tmp/errors && rm /tmp/errors");
}

TEST(a_page_with_drawings_appears_whole)
{
	show("8x2", "live", text("exec lcdctl pages 2.5 '%s; %s' '%s'",
				 "echo Disk; echo 50%; usleep 200000; echo more",
				 "lcdctl bar 1 4 4 50; usleep 100000; lcdctl field --right 0 5 3 ok",
				 "lcdctl text 1 2 no; lcdctl clear; lcdctl text 0 1 x >&-"));
	CHECK_STR(film(7000),
		  "live|/|/Disk  ok|50% {ff}{ff}/ x|/Disk  ok|50% {ff}{ff}/");
	run("killall lcdctl");
	await_glass("live|");
}

TEST(a_page_that_draws_late_or_seldom_loses_nothing)
{
	show("8x2", "live", text("exec lcdctl pages 2 '%s; %s'", "seq 2; usleep 600000; echo more",
				 "test ! -e /tmp/flag || lcdctl text 0 3 ALARM"));
	sleep_ms(5000);
	run("touch /tmp/flag");
	await_glass("1  ALARM|2");
	CHECK_STR(film(7000), "1  ALARM|2/");
	run("rm /tmp/flag");

	show("8x2", "live", "exec lcdctl pages 3 'seq 2; usleep 1200000; lcdctl text 0 3 BAR'");
	await_glass("1  BAR|2");
	CHECK_STR(film(10000), "1  BAR|2/");
}

TEST(a_command_that_prints_on_and_on_is_run_afresh)
{
	show("8x2", "live", text("exec lcdctl pages 9 '%s'",
				 "echo >>/tmp/n; while wc -l </tmp/n; do usleep 100000; done"));
	CHECK_STR(film(3000), "live|/|/1|1/2|2/3|3/");
	run("killall lcdctl; rm /tmp/n");
}

TEST(the_modes_of_a_text_end_with_it)
{
	show("8x2", "live", text("exec lcdctl pages 1 '%s' 'echo q°'",
				 "lcdctl text 0 0 \"\e[?25h\e(0q\e%@\"; lcdctl text 1 0 x\xe4"));
	await_glass("-|x{e1}");
	CHECK_STR(view_cursor(look()), "1,2 ");
	await_glass("q{df}|");
	CHECK_STR(view_cursor(look()), "");
}

TEST(foreign_text_in_a_page_stays_text)
{
	show("8x2", "live", text("exec lcdctl pages 9 '%s; %s'",
				 "printf \"a\\033[>0b\\033[2Hb\\033[>w\"",
				 "lcdctl field 1 0 3 \e[Hlong; lcdctl text 1 4 x"));
	await_glass("ab|lon x");
}

TEST(a_window_of_pages_is_the_canvas)
{
	show("20x4", "one\ntwo\n0123456789abcdefghij\nfour",
	     text("exec lcdctl pages --window 2,4,2,10 9 '%s; %s; %s' 2>/tmp/errors",
		  "echo $COLUMNS x $LINES and more; lcdctl icon 1 0 31", "lcdctl bar 1 8 3 100",
		  "lcdctl field 1 2 3 ab℃cd; lcdctl -d /dev/lcd0 text 0 0 ONE"));
	await_glass("ONE|two|012310 x 2 andefghij|four{00} ab");
	CHECK(strstr(run("cat /tmp/errors; rm /tmp/errors"), "width 3 is not within 1 to 2"));
}

TEST(a_page_draws_on_its_own_panel_and_needs_no_inherited_descriptor)
{
	/* There is no /dev/lcd0. */
	use("alias");
	OK(bind_to(DRIVER, "alias"));
	spawn_shell("cd /dev; exec lcdctl -d lcd1 pages 9 'cd /; lcdctl big 0 0 . 3>&- 4>&- 5>&-'");
	await_glass("|{00}");
}

/* In KiB, of the lcdctl that was started first. */
static long data_size(void)
{
	return atol(run(text("sed -n s/VmData://p /proc/%d/status",
			     atoi(run("pidof lcdctl | xargs -n1 | sort -n")))));
}

TEST(a_drawing_that_goes_on_takes_no_more_memory)
{
	long before;

	show("8x2", "live", text("exec lcdctl pages 99 '%s'",
				 "echo still; lcdctl field --step 1 1 0 4 abcd$(seq -s x 99)"));
	await_glass("still|abcd");
	sleep_ms(1500);
	before = data_size();
	sim("forget");
	sleep_ms(3000);
	CHECK(look()->data_writes > 20 && before > 0);
	CHECK_INT(data_size(), before);
}

TEST(a_page_without_output_takes_no_turn)
{
	show("8x2", "live", "exec lcdctl pages 1 'echo a' true 'echo b' true");
	CHECK_STR(film(3500), "live|/a|/b|/a|/b|/");

	show("8x2", "live", "exec lcdctl pages 9 'echo >>/tmp/runs; cat /tmp/news 2>&-; true'");
	CHECK_STR(film(3500), "live|/");
	CHECK_STR(run("wc -l </tmp/runs; echo news >/tmp/news"), "4");
	CHECK_STR(film(2000), "live|/news|/");
	run("rm /tmp/news");
	CHECK_STR(film(2000), "news|/live|/");
	run("rm /tmp/runs");
}

TEST(long_lines_scroll_to_their_end)
{
	show("8x2", "live", text("exec lcdctl pages --window 0,0,2,4 --step 400 1 '%s' 'echo next'",
				 "echo abcdef; echo up; lcdctl text 1 3 !"));
	CHECK_STR(film(4500),
		  "live|/abcd|up !/bcde|up !/cdef|up !/def|up !/ef|up !/f|up !/next|/abcd|up !/");
}

TEST(utf16_is_named)
{
	static const char *const outputs[] = {
		"\\377\\376a\\0", "a\\0b\\0", "\\4\\26\\4\\26\\0\\n",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(outputs); i++) {
		show("8x2", "", text("exec lcdctl pages 9 'printf \"%s\"' 2>/tmp/errors",
				     outputs[i]));
		await_glass("(failed)|");
		sleep_ms(2500);
		CHECK_STR(run("grep -c 'zero bytes; for UTF-16, use iconv' /tmp/errors"), "1");
	}
	/* As /proc/device-tree/model has it. */
	show("8x2", "", "rm /tmp/errors; exec lcdctl pages 9 'printf \"Pi 5\\0\\n\"'");
	await_glass("Pi 5|");
}

TEST(drawing_reaches_a_cover_of_the_whole_panel)
{
	show("8x2", "live", text("lcdctl run --cover sh -c '%s; %s; sleep 1'" NO_KEYS,
				 "echo old; lcdctl clear; printf ab",
				 "lcdctl bar 1 0 4 50 >/dev/null 2>&1; printf c"));
	await_glass("abc|{ff}{ff}");
	await_glass("live|");

	/* As released, these reach the shared screen. */
	run("lcdctl run --cover --window 0,0,1,8 lcdctl field 1 0 2 a" NO_KEYS);
	run("lcdctl run --window 0,0,2,8 lcdctl field 1 2 2 b" NO_KEYS);
	run("lcdctl run --cover lcdctl -d /dev/lcd0 field 1 4 2 c" NO_KEYS);
	run(text("lcdctl run --cover sh -c '%s'" NO_KEYS,
		 "lcdctl run --window 0,0,1,1 lcdctl field 1 6 1 d" NO_KEYS));
	/* So does one that starts when the cover has gone. */
	run("lcdctl run --cover sh -c 'echo $LCD_PAGE >/tmp/page'" NO_KEYS);
	run("LCD_PAGE=$(cat /tmp/page) lcdctl field 1 7 1 e; rm /tmp/page");
	CHECK_GLASS("live|a b c de");
	refused("LCD_PAGE=1 lcdctl clear", 1, "LCD_PAGE");
}
