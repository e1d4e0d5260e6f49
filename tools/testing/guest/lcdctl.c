// SPDX-License-Identifier: GPL-2.0
/* lcdctl and the examples, from the shell. */
#include <signal.h>

#include "rig.h"

TEST(settings)
{
	start("16x2");
	CHECK(strstr(run("lcdctl info"), "\ncolumns: 16\nrows: 2\n"));
	run("lcdctl text 1 2 two words; lcdctl -d /dev/lcd0 cursor on; lcdctl blink on");
	CHECK_STR(view_glass(look()), "|  two words");
	run("lcdctl position 0 08; lcdctl move -0b11; lcdctl shift 0x1");
	CHECK_STR(view_cursor(look()), "0,6 ");
	CHECK_STR(run("for s in position shift cursor blink display address; do lcdctl $s; done"),
		  "0 5\n1\non\non\non\nddram 0x05 0");
	run("lcdctl home; lcdctl entry decrement shift; lcdctl backlight off");
	CHECK(!look()->chip[0].increment && look()->chip[0].follow && !lit(look()));
	run("lcdctl function 1 5x10; lcdctl address cgram 3; lcdctl display off");
	CHECK(look()->chip[0].big_font && look()->chip[0].in_cgram && !look()->chip[0].display);
	CHECK_STR(run("lcdctl entry; lcdctl function; lcdctl backlight"),
		  "decrement shift\n1 5x10\n0");
	run("lcdctl backlight on; lcdctl function 2; lcdctl display on; lcdctl reinit force");
	CHECK(lit(look()));
	CHECK_STR(view_glass(look()), "|  two words");
	run("lcdctl clear");
	CHECK_STR(view_glass(look()), "|");
}

TEST(bytes_glyphs_and_reads)
{
	start("reads");
	run("lcdctl glyph 2 '.#.#.' 0b10001 0x0e 4; lcdctl command 0xc1; lcdctl data 72 0x69 0b10");
	CHECK_STR(view_glass(look()), "| Hi{02}||");
	CHECK_STR(view_glyph(look(), 1, 3), ".#.#. #...# .###. ..#.. ..... ..... ..... .....");
	CHECK_STR(run("lcdctl glyph 2 | xargs"), view_glyph(look(), 1, 3));
	CHECK_STR(run("lcdctl read ddram 0x41 3; lcdctl status"),
		  "0x48 0x69 0x02\nbusy: 0\naddress: 0x44");
	CHECK_INT(shell("lcdctl position 0 20"), 1);
	CHECK(strstr(shell_output, "no such column"));
	run("lcdctl release 2");
	CHECK(!strchr(view_glyph(look(), 1, 3), '#'));
}

TEST(errors_name_the_cause)
{
	static const struct {
		const char *args;
		int status;
		const char *words;
	} errors[] = {
		{ "data 65 256", 2, "byte 256 is not within 0 to 255" },
		{ "data 0x", 2, "'0x' is not a decimal" },
		{ "data 0b2", 2, "'0b2' is not a decimal" },
		{ "data $(seq 0 255) 0", 2, "more than 256 bytes" },
		{ "position 2 0", 2, "row 2 is not within 0 to 1" },
		{ "position 1", 2, "column is missing" },
		{ "glyph 8 0", 2, "slot 8" },
		{ "glyph 0 '##'", 2, "five of" },
		{ "glyph 0 1 2 3 4 5 6 7 8 9", 2, "8 rows at most" },
		{ "cursor maybe", 2, "off|on" },
		{ "address ddram 0x30", 2, "between two lines" },
		{ "big 0 12 12345", 2, "does not fit" },
		{ "big --rows 3 0 0 1", 2, "2|4" },
		{ "big --rows 4 0 0 1", 1, "4 rows" },
		{ "big --tall 0 0 1", 2, "--rows" },
		{ "icon 0 0 32", 2, "row of dots 32" },
		{ "icon 0 0 1 2 3 4 5 6 7 8 9", 2, "8 rows at most" },
		{ "field --stale 5 0 0 4 21.5", 2, "standard input" },
		{ "field --step 0 0 0 4 x", 2, "step time 0" },
		{ "bar --stale never 0 0 4 -", 2, "seconds 'never'" },
		{ "bar 0 0 4 1 2", 2, "one value" },
		{ "spark --min 5 --max 5 0 0 4 1", 2, "less than --max" },
		{ "spark 0 0 4 1 2 many", 2, "value 'many'" },
		{ "spark --mix 1 0 0 4 1", 2, "--min" },
		{ "pages --window 0,0,3,4 1 date", 2, "height 3" },
		{ "pages --scroll 1", 2, "command is missing" },
		{ "command 0x0c 0x38", 1, "bus of 4 bits" },
		{ "contrast 5", 1, "potentiometer" },
		{ "status", 1, "hit,allow-reads" },
		{ "-d /dev/lcd text 0 0 x", 1, "/dev/lcdN" },
		{ "info > /dev/full", 1, "standard output" },
	};
	unsigned int i;

	start("16x2");
	sim("forget");
	for (i = 0; i < ARRAY_SIZE(errors); i++)
		refused(text("lcdctl %s", errors[i].args), errors[i].status, errors[i].words);
	CHECK_INT(settled()->pulses, 0);
}

TEST(a_bar_grows_dot_by_dot)
{
	unsigned int dots, col, lit_dots;

	start("16x2");
	for (dots = 0; dots <= 10; dots++) {
		run(text("lcdctl bar 1 3 2 %u", dots * 10));
		for (col = 0, lit_dots = 0; col < 16; col++)
			lit_dots += sim_code_at(look(), 1, col) == 0xff ? 5 :
				    strspn(view_glyph(look(), 1, col), "#");
		CHECK_INT(lit_dots, dots);
	}
}

TEST(big_digits)
{
	start("16x2");
	run("lcdctl big 0 0 10:7");
	CHECK_STR(view_glass(look()),
		  "{00}{ff}  {ff}{00}{ff}{01}{00}{00}{ff}|{02}{ff}{02} {ff}{02}{ff}{01}  {ff}");
	CHECK_STR(view_glyph(look(), 0, 0), "##### ##### ..... ..... ..... ..... ..... .....");
}

TEST(a_marquee_passes_through)
{
	start("8x2");
	say("stays");
	settled();
	sim("forget");
	run("lcdctl marquee 1 'aä' 1");
	CHECK_STR(text("%.33s", wire()), "c7 d61 c6 d61 de1 c5 d61 de1 d20 ");
	CHECK(strstr(wire(), "c0 de1 d20 c0 d20 "));
	CHECK_STR(view_glass(look()), "stays|");
}

TEST(test_patterns)
{
	unsigned int count, line = 0;
	const struct sim_event *event;

	start("16x2");
	CHECK(strstr(run("lcdctl test wires"), "@ABDHP0p"));
	CHECK_STR(view_glass(look()), "@ABDHP0p|");
	CHECK(strstr(run("lcdctl test geometry"), "    A12345678901234a\n    B12345678901234b"));
	CHECK_STR(view_glass(look()), "A12345678901234a|B12345678901234b");
	CHECK(strstr(run("lcdctl test"), "hit,character-rom"));
	CHECK_STR(view_glass(look()), "{b1}{c4}{e0}{e1}{f4}|");

	sim("forget");
	CHECK(strstr(run("lcdctl test pins"), "DB7 (pin 14)"));
	CHECK_INT(look()->levels & 0x7f0, SIM_BIT(SIM_RS) | SIM_BIT(7));
	/* Each of the last four bytes is left on the pins for a meter to see. */
	count = sim_events(&event);
	for (event += count - 4; line < 4; line++, event++)
		CHECK_INT(event->byte, 1 << line);
}

TEST(examples)
{
	start("16x2");
	run("lcdctl glyph 1 4; lcdctl text 1 0 \1; battery");
	CHECK_STR(screen(), "\uE00A Charging|\uE001");
	CHECK_STR(view_glyph(look(), 1, 0), "..#.. ..... ..... ..... ..... ..... ..... .....");
	CHECK_STR(view_glyph(look(), 0, 0), ".###. ##### ##### ##### ##### ##### ##### .....");

	run("mkdir -p /half; mount -t tmpfs -o size=64k none /half");
	run("head -c 32768 /dev/zero >/half/x; disk.sh /half");
	CHECK_STR(view_glass(look()), "/half 50%|{ff}{ff}{ff}{ff}{ff}{ff}{ff}{ff}");
	say("\fbeneath");
	spawn_shell("exec lcdctl pages --window 0,0,2,10 9 'disk.sh /half'");
	await_glass("/half 50%|{ff}{ff}{ff}{ff}{ff}");
	run("killall lcdctl");
	await_glass("beneath|");
}

TEST(the_panel_is_never_standard_input)
{
	start("16x2");
	say("touch /tmp/ran");
	run("timeout 9 lcdctl run sh -c 'cat >/tmp/keys' <&-");
	CHECK_STR(file_get("/tmp/keys"), "");
	refused("lcdctl field 1 0 16 - <&-", 1, "standard input: Bad file descriptor");
	refused("lcdctl alert 0.1 - <&-", 1, "standard input: Bad file descriptor");
	CHECK_GLASS("touch /tmp/ran|");
	run("timeout 9 lcdctl run sh <&-");
	CHECK_INT(ERRNO(access("/tmp/ran", F_OK)), ENOENT);
}

TEST(closed_descriptors_never_lead_to_the_panel)
{
	static const char *const closed[] = { "<&-", ">&-", "2>&-", "<&- >&- 2>&-" };
	static const char *const commands[] = {
		"run sleep 9", "pages 9 'cat && echo page; echo error >&2'", "serve",
		"field --scroll 0 0 2 long", "alert 9 alert",
	};
	unsigned int i, j;
	pid_t pid;

	for (i = 0; i < ARRAY_SIZE(closed); i++) {
		start("16x2");
		shell(text("lcdctl command 0x38 %s", closed[i]));
		shell(text("lcdctl glyph 0 00011 %s", closed[i]));
		CHECK_GLASS("|");
		for (j = 0; j < ARRAY_SIZE(commands); j++) {
			pid = spawn_shell(text("exec lcdctl %s </dev/null &>/dev/null %s",
					       commands[j], closed[i]));
			sleep_ms(getenv("HOST_CLOCK") ? 2000 : 200);
			if (*commands[j] == 'p')
				await_glass("page|");
			CHECK_STR(run(text("ls /proc/%d/fd/[012] | xargs -n1 readlink", pid)),
				  "/dev/null\n/dev/null\n/dev/null");
			kill_now(pid);
		}
	}
	refused("lcdctl info >&-", 1, "standard output");
	refused("unshare -m sh -c 'mount -t tmpfs none /dev; lcdctl --version <&-'", 1,
		"cannot open /dev/null");
}

TEST(a_change_succeeds_even_if_it_cannot_be_reported)
{
	static const char *const outputs[] = { ">&-", ">/dev/full", ">&9" };
	const char *warning = "lcdctl: warning: cannot write to standard output";
	int i, ends[2];

	/* Descriptor 9 is a pipe without a reader. */
	OK(pipe(ends));
	close(ends[0]);
	CHECK_INT(dup2(ends[1], 9), 9);
	use("16x2");
	for (i = 0; i < ARRAY_SIZE(outputs); i++) {
		CHECK_STR(run(text("lcdctl attach sim-16x2 " WIRES " %s", outputs[i])), warning);
		CHECK_STR(run(text("lcdctl test wires %s", outputs[i])), warning);
		CHECK_STR(view_glass(look()), "@ABDHP0p|");
		CHECK_STR(run(text("lcdctl serve /tmp/tty %s & %s; kill $!; wait $!", outputs[i],
				   "until [ -e /tmp/tty ]; do sleep 1; done")), warning);
		refused(text("lcdctl info %s", outputs[i]), 1, "cannot write to standard output");
		/* A warning that cannot be printed stops nothing either. */
		run(text("lcdctl glyph 0 00011 2%s", outputs[i]));
		run("lcdctl detach");
	}

	/* A child still dies of SIGPIPE, unless our caller ignores that signal. */
	attach();
	CHECK_INT(shell("lcdctl run sh -c 'kill -PIPE $$' </dev/null"), 128 + SIGPIPE);
	run("trap '' PIPE; lcdctl run sh -c 'kill -PIPE $$' </dev/null");
	close(ends[1]);
	close(9);
}
