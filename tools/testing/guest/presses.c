// SPDX-License-Identifier: GPL-2.0
/* Keys in alerts and pages, and which of several programs gets a press. */
#include <signal.h>

#include "question.h"

#define KEYS	KEY_UP, KEY_DOWN, KEY_ENTER, REL(REL_X)
#define PAGES	"'echo one' 'echo two' true 'echo three'"

TEST(a_press_ends_the_alert_on_top_and_nothing_else)
{
	struct keypad pad = ONLY_KEYS(KEYS);
	pid_t first, second;

	start("8x2");
	ask("lcdctl menu a b", ">a| b");
	first = spawn_shell("lcdctl alert forever first");
	await_glass("first|");
	second = spawn_shell("lcdctl alert 100 second and long too");
	await_glass("second|and long");
	turn(pad, 1, 300);
	CHECK_STR(view_glass(look()), "second|and long");

	hold(pad, KEY_DOWN, 2000);
	OK(await_end(second));
	sleep_ms(300);
	CHECK_STR(view_glass(look()), "first|");
	tap(pad, KEY_ENTER);
	OK(await_end(first));
	sleep_ms(300);
	CHECK_STR(view_glass(look()), ">a| b");
	tap(pad, KEY_ENTER);
	CHECK_STR(answer(), "a\n0");
}

TEST(a_question_that_cannot_be_seen_is_not_answered)
{
	struct keypad pad = ONLY_KEYS(KEYS);
	pid_t cover, alert;

	start("8x2");
	alert = spawn_shell("lcdctl alert forever alarm");
	await_glass("alarm|");
	ask("lcdctl menu a b", "alarm|");
	sleep_ms(300);
	tap(pad, KEY_ENTER);
	OK(await_end(alert));
	await_glass(">a| b");

	cover = spawn_shell("exec lcdctl run --cover sh -c 'echo deaf; sleep 2'" NO_KEYS);
	await_glass("deaf|");
	tap(pad, KEY_DOWN);
	tap(pad, KEY_ENTER);
	OK(await_end(cover));
	await_glass(">a| b");
	CHECK(is_asking());
}

TEST(the_keys_come_back_when_the_program_on_top_is_killed)
{
	struct keypad pad = ONLY_KEYS(KEYS);
	pid_t top;

	start("8x2");
	ask("lcdctl menu a b", ">a| b");
	top = spawn_shell("lcdctl menu x y");
	await_glass(">x| y");
	tap(pad, KEY_DOWN);
	await_glass(" x|>y");
	kill_now(top);
	sleep_ms(400);
	tap(pad, KEY_ENTER);
	CHECK_STR(answer(), "a\n0");
}

TEST(key_comes_before_pages_and_after_a_question)
{
	struct keypad pad = ONLY_KEYS(KEYS);
	pid_t menu;

	start("8x2");
	spawn_shell("lcdctl pages 99 " PAGES);
	await_glass("one|");
	menu = spawn_shell("lcdctl menu a >/dev/null");
	await_glass(">a|");
	ask("lcdctl key", ">a|");
	tap(pad, KEY_ENTER);
	OK(await_end(menu));
	sleep_ms(400);
	tap(pad, KEY_DOWN);
	CHECK_STR(answer(), "down\n0");
	sleep_ms(400);
	CHECK_STR(view_glass(look()), "one|");
}

/* The console is a handler of the device like our own file, and a grab keeps events from both. */
TEST(no_other_reader_gets_a_press)
{
	struct keypad pad = ONLY_KEYS(KEYS, KEY_ESC);
	int other = open(pad.node, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	struct input_event event;

	start("8x2");
	say("beneath");
	ask("lcdctl menu a b", ">a| b");
	tap(pad, KEY_DOWN);
	keypad_send(pad, EV_KEY, KEY_ESC, 1);
	await_glass("beneath|");
	CHECK(is_asking());
	keypad_send(pad, EV_KEY, KEY_ESC, 2);
	keypad_send(pad, EV_KEY, KEY_ESC, 0);
	CHECK_STR(answer(), "3");
	CHECK_INT(ERRNO(read(other, &event, sizeof(event))), EAGAIN);
	tap(pad, KEY_DOWN);
	OK(ERRNO(read(other, &event, sizeof(event))));

	OK(ioctl(other, EVIOCGRAB, 1));
	ask("lcdctl menu a b", ">a| b");
	close(other);
	sleep_ms(400);
	tap(pad, KEY_ENTER);
	CHECK(strstr(answer(), "another program has grabbed /dev/input/event"));
}

TEST(a_page_that_is_turned_to_is_kept_for_a_while)
{
	struct keypad pad = ONLY_KEYS(KEYS);

	start("8x2");
	ask("lcdctl pages 2 " PAGES, "one|");
	tap(pad, KEY_UP);
	CHECK_STR(film(1000), "three|/");
	tap(pad, KEY_UP);
	CHECK_STR(film(9000), "two|/");
	CHECK_STR(film(4000), "two|/three|/one|/");
	turn(pad, 1, 300);
	CHECK_STR(view_glass(look()), "two|");
	tap(pad, KEY_ENTER);
	CHECK_STR(film(3000), "two|/");
}

TEST(enter_runs_its_command_on_the_panel_of_the_pages)
{
	struct keypad pad = ONLY_KEYS(KEYS);

	/* There is no /dev/lcd0. */
	use("alias");
	OK(bind_to(DRIVER, "alias"));
	ask(text("exec lcdctl -d /dev/lcd1 pages --enter '%s; %s' 99 " PAGES, "lcdctl menu a b",
		 "lcdctl text 1 0 busy; sleep 1; sleep 99 &"), "one|");
	tap(pad, KEY_DOWN);
	tap(pad, KEY_ENTER);
	await_glass(">a| b");
	tap(pad, KEY_DOWN);
	tap(pad, KEY_ENTER);
	await_glass("|busy");
	tap(pad, KEY_DOWN);
	await_glass("two|");
	CHECK_STR(film(1000), "two|/");
	run("killall sleep");

	tap(pad, KEY_ENTER);
	await_glass(">a| b");
	run("kill $(pidof lcdctl | xargs -n1 | sort -n | head -1)");
	CHECK_STR(answer(), "b\n-15");
	await_glass("|");
}

TEST(a_key_that_goes_while_it_is_held_stops_repeating)
{
	struct keypad pad = ONLY_KEYS(KEYS);

	start("8x1");
	ask("lcdctl number --title n -9 99 1", "n    > 1");
	/* Its release goes to the alert. */
	keypad_send(pad, EV_KEY, KEY_DOWN, 1);
	sleep_ms(50);
	spawn_shell("lcdctl alert 1 busy");
	await_glass("busy");
	keypad_send(pad, EV_KEY, KEY_DOWN, 0);
	sleep_ms(1500);
	CHECK_STR(film(1000), "n    > 0/");

	keypad_send(pad, EV_KEY, KEY_UP, 1);
	sleep_ms(650);
	keypad_unplug(pad);
	CHECK_STR(film(1000), "n    > 3/");
	pad = KEYPAD("another", KEYS);
	sleep_ms(100);
	tap(pad, KEY_ENTER);
	CHECK_STR(answer(), "3\n0");
}

TEST(one_button_enters_and_the_command_has_the_terminal)
{
	int master = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
	struct keypad pad = ONLY_KEYS(KEY_ENTER);

	OK(unlockpt(master));
	start("8x2");
	ask(text("setsid -c lcdctl pages --enter '%s' 99 " PAGES " <%s",
		 "read word; lcdctl alert 9 $word", ptsname(master)), "one|");
	tap(pad, KEY_ENTER);
	await_glass("two|");
	keypad_send(pad, EV_KEY, KEY_ENTER, 1);
	await_glass("...|");
	say_to(master, "typed\n");
	await_glass("typed|");
	close(master);
}
