// SPDX-License-Identifier: GPL-2.0
/* lcdctl keys, without udev and systemd; the suite front-panel has those. */
#include <sys/stat.h>

#include "question.h"

#define STORE	"/etc/lcdctl/lcd0.keys"
#define NUMBER	"lcdctl number --title n 0 99 50"

static void start_without_keys(void)
{
	load_if_there("evdev");
	load_if_there("uinput");
	run("rm -rf /etc/lcdctl; mkdir -p /etc");
	start("8x1");
}

TEST(only_the_devices_that_were_added_are_taken)
{
	struct keypad keyboard, pad, knob;

	start_without_keys();
	pad = KEYPAD("pad", KEY_VOLUMEUP, KEY_VOLUMEDOWN, KEY_OK);
	knob = KEYPAD("a knob", REL(REL_X));
	keyboard = KEYPAD("keyboard", KEY_Q, KEY_UP, KEY_ENTER);
	run(text("lcdctl keys add %s up=115 down=114 'a knob' steps=2 reverse", pad.node));
	CHECK_STR(run("lcdctl keys"),
		  text("1  %s  pad: enter up=115 down=114\n2  %s  a knob: knob steps=2 reverse=1",
		       pad.node, knob.node));
	ask(NUMBER, "n    >50");
	tap(keyboard, KEY_UP);
	tap(pad, KEY_VOLUMEDOWN);
	turn(knob, 5, 100);
	await_glass("n    >47");

	/* They come back under each other's numbers. */
	keypad_unplug_all();
	CHECK(strstr(run("lcdctl keys"), "1  (away)  pad:"));
	keyboard = KEYPAD("keyboard", KEY_Q, KEY_UP, KEY_ENTER);
	knob = KEYPAD("a knob", REL(REL_X));
	pad = KEYPAD("pad", KEY_VOLUMEUP, KEY_VOLUMEDOWN, KEY_OK);
	sleep_ms(100);
	tap(keyboard, KEY_ENTER);
	run("lcdctl keys remove 2");
	turn(knob, 2, 100);
	tap(pad, KEY_OK);
	CHECK_STR(answer(), "47\n0");
	run("lcdctl keys remove pad && test ! -e " STORE);
}

TEST(keys_that_come_later_are_heard)
{
	struct keypad pad;

	start_without_keys();
	pad = KEYPAD("pad", KEY_DOWN, KEY_ENTER);
	ask("exec lcdctl pages 99 'echo one' 'echo two'" NO_KEYS, "one");
	run("lcdctl keys add pad");
	sleep_ms(100);
	tap(pad, KEY_DOWN);
	await_glass("two");

	keypad_unplug(pad);
	ask("lcdctl key", "two");
	pad = KEYPAD("pad", KEY_DOWN, KEY_ENTER);
	sleep_ms(400);
	tap(pad, KEY_DOWN);
	CHECK(strstr(answer(), "waiting for them (see lcdctl keys)\ndown\n0"));
	run("lcdctl keys remove");
}

TEST(dangerous_keys_get_a_warning)
{
	start_without_keys();
	KEYPAD("button", KEY_POWER);
	KEYPAD("remote", KEY_OK, KEY_SLEEP, REL(REL_X), REL(REL_Y));
	KEYPAD("keyboard", KEY_Q, KEY_ENTER);
	KEYPAD("dial", ABS(ABS_X));
	KEYPAD("harmless", KEY_UP);
	refused("lcdctl keys add button", 0, "can power the machine off");
	CHECK(strstr(shell_output, "counts as Enter; up=116"));
	refused("lcdctl keys add remote", 0, "can power the machine off");
	CHECK(strstr(shell_output, "remote: enter") && !strstr(shell_output, "knob"));
	refused("lcdctl keys add keyboard", 0, "has letters");
	refused("lcdctl keys add dial", 0, "relative_axis");
	run("! lcdctl keys add harmless 2>&1 | grep -e power -e letters -e absolute");
	run("lcdctl keys remove");
}

TEST(a_refused_change_changes_nothing)
{
	static const struct {
		const char *words;
		int status;
		const char *message;
	} cases[] = {
		{ "add", 2, ": good" },
		{ "add other nowhere", 1, "no input device or GPIO chip 'nowhere'" },
		{ "add other mouse", 1, "with its codes: 272 273" },
		{ "add twin", 1, "'twin' may be" },
		{ "add $(ls /dev/input/event* | tail -1)", 1, "nothing lasting tells" },
		{ "add other up=30", 1, "no key with the code 30" },
		{ "add other reverse", 2, "has no knob" },
		{ "add other knob=1,2", 2, "not 'knob'" },
		{ "add buttons", 2, "say which lines" },
		{ "add buttons up=8", 1, "no line 8" },
		{ "add buttons up=1 knob=2,1", 2, "both up and knob_b" },
		{ "add buttons knob=2", 2, "second line is missing" },
		{ "add sim-8x1 up=8", 1, "is in use by" },
		{ "remove good other", 1, "'other' is not among" },
		{ "frob", 2, "not 'frob'" },
	};

	start_without_keys();
	KEYPAD("good", KEY_UP);
	KEYPAD("other", KEY_DOWN);
	KEYPAD("mouse", BTN_LEFT, BTN_RIGHT, REL(REL_X), REL(REL_Y));
	KEYPAD("twin", KEY_UP);
	KEYPAD("twin", KEY_UP);
	run("umask 0; lcdctl keys add good; cp " STORE " /tmp/before");
	CHECK_STR(run("stat -c %a /etc/lcdctl " STORE " | xargs"), "755 644");
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		refused(text("lcdctl keys %s", cases[i].words), cases[i].status, cases[i].message);
		run("cmp " STORE " /tmp/before");
	}
	refused("lcdctl -d /dev/lcd1 keys add good", 1, "among the keys of lcd0");

	run("mv /dev/uinput /dev/away");
	shell("lcdctl keys add buttons up=1 >/tmp/said 2>&1; mv /dev/away /dev/uinput");
	run("grep 'need the kernel.s uinput' /tmp/said && cmp " STORE " /tmp/before");
	run("lcdctl keys remove");
}

/* This text stays as it is: every later release must read it. */
TEST(version_1_of_the_stored_format)
{
	struct keypad pad;

	start_without_keys();
	pad = KEYPAD("the=pad ", KEY_A, KEY_B, REL(REL_X));
	mkdir("/etc/lcdctl", 0755);
	file_create(STORE, "# A comment.\nversion=1\n\n"
		    "[device]\nname=the=pad\x20\nid=0003:0000:0000\n"
		    "up=30\nenter=48\nsteps=2\nreverse=1\n"
		    "[device]\nid=0003:0000:0000\nuniq=1\nphys=2\npath=*/3\n"
		    "[lines]\nname=buttons\npath=*/buttons/gpiochip*\ndown=0\nleft=1\nright=2\n"
		    "back=3\nknob_a=4\nknob_b=5\nactive_high=0\n");
	spawn_shell("lcdctl keys serve");
	ask(NUMBER, "n    >50");
	sleep_ms(400);
	tap(pad, KEY_A);
	turn(pad, -4, 100);
	switches("buttons", 4, 0);
	sleep_ms(100);
	switches("buttons", 0, 0);
	tap(pad, KEY_B);
	CHECK_STR(answer(), "54\n0");

	/* A file that is not understood is neither guessed at nor overwritten. */
	run("echo colour=red >>" STORE);
	refused("lcdctl keys add 'the=pad '", 1, "line 26 is not understood");
	refused("lcdctl key", 1, "line 26 is not understood");
	refused("lcdctl alert 0.1 hello", 0, "line 26 is not understood");
	file_create(STORE, "version=2\n");
	refused("lcdctl keys", 1, "version=1");
	file_create(STORE, "version=1\n[device]\n");
	refused("lcdctl keys", 1, "lacks its id");
	run("lcdctl keys remove && test ! -e " STORE);
	CHECK_INT(shell("grep lcd0-keys /proc/bus/input/devices"), 1);
}

/* The knob is on lines 4 and 5. */
static void turn_lines(const char *chip, int clicks, unsigned int ms)
{
	static const unsigned int states[] = { 0x10, 0x30, 0x20, 0, 0x20, 0x30, 0x10, 0 };

	for (int i = 0; i < 4 * abs(clicks); i++, sleep_ms(ms))
		switches(chip, states[4 * (clicks < 0) + i % 4], 2);
}

static void push_lines(const char *chip, unsigned int mask)
{
	switches(chip, mask, 12);
	sleep_ms(80);
	switches(chip, 0, 12);
	sleep_ms(80);
}

TEST(bare_lines_are_pulled_up_and_debounced)
{
	static const char *const chips[] = { "buttons", "polled-buttons" };

	start_without_keys();
	for (size_t i = 0; i < ARRAY_SIZE(chips); i++) {
		run(text("lcdctl keys add %s up=0 knob=4,5", chips[i]));
		run(text("lcdctl keys add %s down=1 enter=2", chips[i]));
		CHECK(strstr(run("lcdctl keys"), ": up=0 down=1 enter=2 knob=4,5"));
		ask(NUMBER, "n    >50");
		for (int n = 0; n < 5; n++)
			push_lines(chips[i], 1);
		push_lines(chips[i], 2);
		/* Noise is no press. */
		switches(chips[i], 4, 0);
		sleep_ms(1);
		switches(chips[i], 0, 0);
		turn_lines(chips[i], 7, 8);
		turn_lines(chips[i], -2, 8);
		await_glass("n    >59");

		run(text("lcdctl keys add %s steps=2 reverse", chips[i]));
		sleep_ms(400);
		turn_lines(chips[i], 2, 8);
		sleep_ms(100);
		push_lines(chips[i], 4);
		CHECK_STR(answer(), "55\n0");
		run(text("lcdctl keys add %s up=none knob=none | grep ': down=1 enter=2$'",
			 chips[i]));
		run(text("lcdctl keys remove %s", chips[i]));
		CHECK_INT(shell("pidof lcdctl"), 1);
	}
}

TEST(a_knob_that_starts_between_two_clicks_finds_them)
{
	start_without_keys();
	switches("buttons", 0x10, 0);
	run("lcdctl keys add buttons enter=2 knob=4,5");
	ask(NUMBER, "n    >50");
	switches("buttons", 0, 0);
	sleep_ms(1500);
	for (int i = 0; i < 4; i++, sleep_ms(100)) {
		turn_lines("buttons", i % 2 ? -1 : 1, 8);
		await_glass(i % 2 ? "n    >50" : "n    >51");
	}
	run("lcdctl keys remove");
}

TEST(a_chip_may_go_and_come_back)
{
	/* Linux 6.1 itself warns if a chip goes while one of its interrupts is in use. */
	const char *chip = kernel_is("6.1.") ? "polled-buttons" : "buttons";

	start_without_keys();
	run(text("lcdctl keys add %s up=0 down=1 enter=2", chip));
	ask(NUMBER, "n    >50");
	switches(chip, 1, 0);
	sleep_ms(100);
	OK(file_set("/sys/bus/platform/drivers/sim_buttons/unbind", chip));
	sleep_ms(1500);
	OK(file_set("/sys/bus/platform/drivers/sim_buttons/bind", chip));
	sleep_ms(1500);
	push_lines(chip, 4);
	CHECK_STR(answer(), "51\n0");
	run("lcdctl keys remove");
	log_count("REMOVING GPIOCHIP");
}
