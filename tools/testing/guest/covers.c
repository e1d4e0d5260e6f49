// SPDX-License-Identifier: GPL-2.0
/* Windows with cells of their own, and holds that belong to one writer. */
#include <poll.h>
#include <signal.h>
#include <sys/time.h>

#include "rig.h"

#define COVER	HD44780_LCD_WINDOW_COVER
#define URGENT	HD44780_LCD_WINDOW_URGENT

static int open_with(const char *bytes)
{
	int fd = open("/dev/lcd0", O_WRONLY);

	say_to(fd, bytes);
	OK(ERRNO(fsync(fd)));
	return fd;
}

TEST(the_newest_is_on_top_and_writing_goes_on_beneath)
{
	int first, second;

	start("16x2");
	say("0123456789\nbeneath");
	first = open_with("\e[>1;3;2;6;2wé one");
	second = open_with("\e[>1;6;1;4;3wtwo and more");
	CHECK_GLASS("01{00} otwo 9|be");
	say("\fabcdefghijk\n0123456789");
	CHECK_GLASS("ab{00} otwo jk|01      89");
	CHECK_STR(screen(), "abé otwo jk|01      89");

	close(first);
	CHECK_GLASS("abcdetwo jk|0123456789");
	say_to(second, "\e[>w");
	CHECK_GLASS("abcdefghijk|0123456789");
	close(second);
}

static void cover_and_hang(int unused)
{
	open_with("\e[>1;1;;;2w21 degrees");
	pause();
}

TEST(a_dead_program_leaves_no_reading)
{
	pid_t pid;

	start("stream");
	say("no sensor");
	pid = spawn(cover_and_hang, 0);
	await_glass("21 degrees|||");
	kill_now(pid);
	await_glass("no sensor|||");
}

TEST(it_stays_under_a_shift_and_hides_the_cursor)
{
	int cover;

	start("16x2");
	say("0123456789abcdefgh\e[1;8H\e[?25h");
	cover = open_with("\e[>1;1;1;4;2wHERE");
	CHECK_STR(view_cursor(settled()), "0,7 ");
	OK(SET(SHIFT_DISPLAY, move, -4));
	CHECK_GLASS("HERE89abcdef|");
	CHECK_STR(view_cursor(look()), "");
	close(cover);
	CHECK_GLASS("456789abcdef|");
	CHECK_STR(view_cursor(look()), "0,3 ");
}

TEST(raw_batches_and_repair_stay_beneath)
{
	int cover;

	start("reads");
	cover = open_with("\e[>1;1;1;4;2wHERE");
	sim("forget");
	OK(COMMANDS(0x01));
	OK(raw_data("xxxxraw"));
	CHECK_STR(view_glass(look()), "HEREraw|||");
	CHECK(!strstr(wire(), "d78") && !strstr(wire(), "01 "));
	OK(SET(REINIT, reinit));
	CHECK_STR(file_get(SYSFS("repairs")), "0");
	sim("flip-ddram");
	OK(SET(REINIT, reinit));
	CHECK_STR(view_glass(look()), "HEREraw|||");
	close(cover);
	CHECK_GLASS("xxxxraw|||");
}

TEST(it_wakes_the_backlight)
{
	start("dark");
	sleep_ms(4000);
	CHECK(!lit(look()));
	OK(SET(SET_WINDOW, window, 0, 0, 2, 16, COVER));
	CHECK_INT(GET(GET_WINDOW, window).flags, COVER);
	say("alarm");
	CHECK(lit(settled()));
}

TEST(an_urgent_one_lies_over_newer_ones)
{
	int plain, later;

	start("16x2");
	plain = open_with("\e[>1;1;1;8;2wplain");
	OK(SET(SET_WINDOW, window, 0, 0, 1, 3, URGENT));
	CHECK_INT(GET(GET_WINDOW, window).flags, COVER | URGENT);
	say("URG");
	say_to(plain, "\e[>1;1;1;8;2wagain");
	CHECK_GLASS("URGin|");
	later = open_with("\e[>1;3;1;2;6w!!");
	CHECK_GLASS("UR!!n|");
	OK(SET(SET_WINDOW, window));
	CHECK_GLASS("ag!!n|");
	close(later);
	close(plain);
}

TEST(an_urgent_one_holds_off_the_timeout)
{
	int urgent;

	start("dark");
	say("same");
	sleep_ms(4000);
	CHECK(!lit(look()));
	/* The picture does not change, either way. */
	urgent = open_with("\e[>;;;;4wsame");
	sleep_ms(10000);
	CHECK(lit(look()));
	close(urgent);
	sleep_ms(2500);
	CHECK(lit(look()));
	sleep_ms(1000);
	CHECK(!lit(look()));
}

TEST(plain_ones_leave_room_for_urgent_ones)
{
	int i, fds[2 * HD44780_LCD_MAX_COVERS];

	start("16x2");
	for (i = 0; i < ARRAY_SIZE(fds); i++)
		fds[i] = open_with(text("\e[>2;%d;1;1;%dw%x", i + 1, i < 8 ? 2 : 4, i));
	CHECK_INT(SET(SET_WINDOW, window, 0, 0, 1, 1, URGENT), EBUSY);
	refused("lcdctl alert 1 x", 1, "as many alerts");
	CHECK_GLASS("|0123456789abcdef");
	close(fds[15]);
	CHECK_INT(SET(SET_WINDOW, window, 0, 0, 1, 1, COVER), EBUSY);
	run("lcdctl alert 0.1 x");
	for (i = 0; i < 15; i++)
		close(fds[i]);
}

TEST(it_can_show_its_own_cursor)
{
	int cover, above;

	start("40x4");
	say("\e[?25h");
	cover = open_with("\e[>3;11;2;9;2wName?\nab");
	CHECK_STR(view_cursor(settled()), "0,0 ");
	say_to(cover, "\e[?12h");
	CHECK_STR(view_cursor(settled()), "3,12 ");
	CHECK(look()->chip[1].blink && !look()->chip[1].cursor);
	OK(SET(SHIFT_DISPLAY, move, -4));
	CHECK_STR(view_cursor(settled()), "3,12 ");
	OK(IOCTL(HOME, NULL));

	above = open_with("\e[>;;;;4walert");
	CHECK_STR(view_cursor(look()), "");
	close(above);
	CHECK_STR(view_cursor(settled()), "3,12 ");
	close(cover);
	CHECK_STR(view_cursor(settled()), "0,0 ");
	CHECK(!look()->chip[0].blink);
}

TEST(one_too_many_is_refused)
{
	int i, fds[HD44780_LCD_MAX_COVERS];

	start("16x2");
	for (i = 0; i < ARRAY_SIZE(fds); i++)
		fds[i] = open_with(text("\e[>2;%d;1;1;2w%d", i + 1, i));
	CHECK_INT(SET(SET_WINDOW, window, 0, 0, 1, 1, COVER), EBUSY);
	CHECK_INT(GET(GET_WINDOW, window).rows, 0);
	CHECK_INT(ERRNO(write(lcd, "\e[>1;1;;;2wlost", 15)), EBUSY);
	CHECK_INT(ERRNO(write(lcd, "too", 3)), EBUSY);
	refused("lcdctl pages 1 date", 1, "8 covers at most");
	say("\e[>wfree");
	CHECK_INT(ERRNO(write(lcd, "\e[>1;1;;;2wx\e[>w", 16)), EBUSY);
	say_to(fds[0], "\e[>2;16;1;1;2w!");
	CHECK_GLASS("free| 1234567       !");

	/* They outlast the panel. */
	unbind("16x2");
	for (i = 0; i < ARRAY_SIZE(fds); i++)
		close(fds[i]);
}

static void clear_and_print(int kind)
{
	int fd = open_with(kind == 2 ? "" : text("\e[>1;1;1;8;%dw", 2 * kind));

	for (;; sleep_ms(7)) {
		say_to(fd, "\f");
		sleep_ms(10);
		say_to(fd, "Load");
	}
}

TEST(another_fsync_makes_no_window_flicker)
{
	unsigned int kind, i;
	pid_t pid;

	need_counted_clock();
	for (kind = 0; kind < 2; kind++) {
		start("16x2");
		pid = spawn(clear_and_print, kind);
		await_glass("Load|");
		for (i = 0; i < 300; i++, sleep_ms(3)) {
			say(text("\e[2H%03u", i));
			CHECK_GLASS(text("Load|%03u", i));
		}
		kill_now(pid);
	}
}

static void write_beneath(int cover)
{
	close(cover);
	open_with("\e[>1;1;1;3wnew");
	CHECK_STR(view_glass(look()), "new|");
}

/* The cells pass from the hold of the cover to that of the full clear, which is younger. */
TEST(fsync_waits_for_cells_that_change_holds)
{
	int cover;
	pid_t pid;

	need_counted_clock();
	start("16x2");
	say("old");
	settled();
	cover = open("/dev/lcd0", O_WRONLY);
	say_to(cover, "\e[>1;1;1;3;2wtop");
	pid = spawn(write_beneath, cover);
	sleep_ms(10);
	say("\fnew");
	sleep_ms(5);
	close(cover);
	reap(pid);
}

TEST(readers_see_no_picture_that_is_held)
{
	struct pollfd changed;
	unsigned int kind, i;
	pid_t pid;

	need_counted_clock();
	for (kind = 0; kind < 3; kind++) {
		start("16x2");
		pid = spawn(clear_and_print, kind);
		await_glass("Load|");
		sim("forget");
		changed = (struct pollfd){ lcd, POLLPRI };
		for (i = 0; i < 50; i++) {
			CHECK_STR(screen(), "Load|");
			CHECK_INT(poll(&changed, 1, 11), 0);
		}
		CHECK_STR(wire(), "");
		kill_now(pid);
	}
	CHECK_STR(run("printf '\\fat once' >/dev/lcd0; head -c 7 /dev/lcd0"), "at once");
}

TEST(a_window_that_waits_makes_no_script_flicker)
{
	int window;
	pid_t pid;

	need_counted_clock();
	start("16x2");
	pid = spawn(clear_and_print, 2);
	await_glass("Load|");
	sim("forget");
	window = open_with("\e[>2;1;1;4w");
	for (unsigned int i = 0; i < 50; i++, sleep_ms(3)) {
		say_to(window, "\r ");
		OK(ERRNO(fsync(window)));
	}
	CHECK_STR(wire(), "");
	close(window);
	kill_now(pid);
}

TEST(no_writer_keeps_another_off_the_glass)
{
	unsigned int i;
	int window;

	start("16x2");
	window = open_with("\e[>2;1;1;4w");
	say("\fnew");
	for (i = 0; i < 200; i++, sleep_ms(1))
		say_to(window, "\rbusy");
	CHECK_STR(view_glass(look()), "new|busy");

	/* Both clear all the time, and not in step. */
	say_to(window, "\e[>2;1;1;4;2w");
	for (i = 0; i < 30; i++, sleep_ms(20)) {
		say("\fshared");
		if (i >= 3)
			say_to(window, "\fover");
	}
	CHECK_STR(view_glass(look()), "shared|over");

	say_to(window, "\fsync");
	CHECK_GLASS("shared|sync");
	close(window);
}

TEST(a_field_after_a_clear_is_not_blank_in_between)
{
	need_counted_clock();
	start("16x2");
	say("21 degrees");
	settled();
	sim("forget");
	say("\f");
	OK(SET(SET_WINDOW, window, 0, 0, 1, 10));
	sleep_ms(5);
	say("21 degrees");
	settled();
	CHECK_STR(wire(), "");
}

TEST(a_window_that_is_closed_holds_nobody_else)
{
	int window, other;

	need_counted_clock();
	start("16x2");
	window = open_with("\e[>1;1;1;8wgoing");
	other = open_with("\e[>2;1;1;8w");
	say_to(window, "\f");
	close(window);
	say_to(other, "at once");
	sleep_ms(10);
	CHECK_STR(view_glass(look()), "going|at once");
	OK(ERRNO(fsync(other)));
	CHECK_STR(view_glass(look()), "|at once");
	close(other);
}

TEST(a_read_that_must_not_block_gives_what_the_glass_shows)
{
	int writer;

	need_counted_clock();
	start("16x2");
	writer = open_with("old");
	OK(fcntl(lcd, F_SETFL, O_NONBLOCK));
	say_to(writer, "\fnew");
	CHECK_STR(screen(), "old|");
	CHECK_INT(poll(&(struct pollfd){ lcd, POLLPRI }, 1, 1000), 1);
	CHECK_STR(screen(), "new|");
	say("\fown");
	CHECK_STR(screen(), "own|");
	close(writer);
}

static void sync_amid_signals(int unused)
{
	struct itimerval often = { { 0, 2000 }, { 0, 2000 } };

	OK(sigaction(SIGALRM, &(struct sigaction){ .sa_handler = do_nothing }, NULL));
	OK(setitimer(ITIMER_REAL, &often, NULL));
	for (unsigned int i = 0; i < 10; i++) {
		say(text("\e[2H%u", i));
		CHECK_GLASS(text("Load|%u", i));
	}
}

/* At any time some hold is on, and each signal comes before that ends. */
TEST(signals_and_holds_do_not_starve_fsync)
{
	pid_t pid;

	need_counted_clock();
	start("16x2");
	pid = spawn(clear_and_print, 0);
	await_glass("Load|");
	reap(spawn(sync_amid_signals, 0));
	kill_now(pid);
}

TEST(a_raw_batch_makes_no_window_flicker)
{
	pid_t pid;

	need_counted_clock();
	start("16x2");
	pid = spawn(clear_and_print, 0);
	await_glass("Load|");
	sim("forget");
	for (unsigned int i = 0; i < 30; i++, sleep_ms(i))
		OK(COMMANDS(0x0c));
	CHECK_INT(look()->data_writes, 0);
	kill_now(pid);
}
