// SPDX-License-Identifier: GPL-2.0
/* Many callers, much text, and arguments that make no sense. */
#include <signal.h>
#include <sys/mman.h>
#include <sys/wait.h>

#include "rig.h"

#define MB	(1024 * 1024)

/* Whole screens of one letter, as the tail of a write of 4096 bytes. */
static void write_frames(int number)
{
	int fd = open("/dev/lcd0", O_WRONLY);
	char frame[4096];

	random_seed(number);
	memset(frame, '#', sizeof(frame));
	memcpy(frame + sizeof(frame) - 83, "\e[H", 3);
	for (;;) {
		memset(frame + sizeof(frame) - 80, 'a' + random_below(26), 80);
		CHECK_INT(write(fd, frame, sizeof(frame)), sizeof(frame));
		if (number % 2)
			OK(ERRNO(fsync(fd)));
		usleep(random_below(20000));
	}
}

static void call_ioctls(int number)
{
	random_seed(number);
	for (;;) {
		OK(SET(SET_DISPLAY, display, 1, random_below(2)));
		OK(COMMANDS(0x80 | random_below(20), 0x14));
		GET(READ_RAM, read, .count = 8);
		usleep(random_below(20000));
	}
}

/* Each frame changes all 80 cells or none, so a torn one shows as a short run. */
static unsigned int check_whole_frames(void)
{
	const struct sim_event *event;
	unsigned int count = sim_events(&event), run = 0, frames = 0;
	/* The log is a ring, and may start anywhere in the first. */
	int letter = -1, excused = 2;

	for (; count; count--, event++) {
		/*
		 * On a slow host, a caller that is killed may drop the frame that it is
		 * sending. A repaint follows, with a function set, the cells and CGRAM.
		 */
		if (getenv("HOST_CLOCK") && !event->rs && !event->rw && event->byte >> 5 == 1)
			excused = 3;
		if (!event->rs || event->rw)
			continue;
		CHECK(event->byte != '#');
		if (event->byte != letter) {
			CHECK(excused-- > 0 || run == 80);
			frames++;
			run = 0;
		}
		letter = event->byte;
		run++;
	}
	return frames;
}

TEST(eight_callers_some_killed)
{
	pid_t pids[8];
	int i, round;

	start("reads");
	sim("forget");
	for (round = 0; round < 48; round++) {
		i = round % 8;
		if (round >= 8) {
			sleep_ms(random_below(60));
			kill_now(pids[i]);
		}
		pids[i] = spawn(i < 5 ? write_frames : call_ioctls, round);
	}
	for (i = 0; i < 8; i++)
		kill_now(pids[i]);

	CHECK_GLASS(screen());
	CHECK(check_whole_frames() > 3);
}

static long slab_kb(void)
{
	OK(shell("awk '/^SUnreclaim/ { print $2 }' /proc/meminfo"));
	return atol(shell_output);
}

static void flood(const char *source)
{
	char *bytes = malloc(10 * MB);
	long i, before;

	start("20x4");
	for (i = 0; i < 10 * MB; i++)
		bytes[i] = source ? source[i % 2] : random_below(256);
	before = slab_kb();
	CHECK_INT(write(lcd, bytes, 10 * MB), 10 * MB);
	free(bytes);
	/* KASAN keeps what is freed, and counts it. */
	if (access("/sys/kernel/debug/kmemleak", F_OK))
		CHECK(slab_kb() - before < 512);
	say("\ecclean");
	CHECK_GLASS("clean|||");
	CHECK_STR(view_cursor(look()), "");
	CHECK(lit(look()));
}

TEST(10_mb_of_noise)
{
	flood(NULL);
}

TEST(10_mb_of_yes)
{
	flood("y\n");
}

/* One write of zeroes, which would take minutes. */
static void write_for_ever(int unused)
{
	size_t size = 2000UL * MB;
	void *zeroes = mmap(NULL, size, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

	CHECK(write(lcd, zeroes, size) > 0);
	FAIL("the write came to its end");
}

TEST(a_flood_starves_nobody_and_can_be_killed)
{
	int i, fd;
	pid_t pid;

	start("20x4");
	pid = spawn(write_for_ever, 0);
	while (sim_code_at(look(), 0, 0))
		sleep_ms(10);
	fd = open("/dev/lcd0", O_WRONLY | O_SYNC);
	for (i = 0; i < 5; i++) {
		say_to(fd, i % 2 ? "\e[L+" : "\e[L-");
		CHECK_INT(lit(look()), i % 2);
	}
	close(fd);
	kill_now(pid);
}

TEST(a_write_that_faults_returns_what_it_took)
{
	char *pages = mmap(NULL, 3 * 4096, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS,
			   -1, 0);
	char *end = pages + 2 * 4096, *last = "0123456789abcdef";
	int len, left;

	start("16x2");
	OK(munmap(end, 4096));
	memset(pages, '\r', 2 * 4096);
	memcpy(end - 16, last, 16);
	CHECK_INT(ERRNO(write(lcd, end, 10)), EFAULT);
	for (len = 48; len < 6000; len += 4952) {
		say("\f");
		/* 32-bit ARM copies in blocks, and gives up on the whole of one that faults. */
		left = len - write(lcd, end - len, len + 4000);
		CHECK(left >= 0 && left <= (sizeof(long) == 4 ? 32 : 0));
		CHECK_GLASS(text("%.*s|", left < 16 ? 16 - left : 0, last));
	}
}

static void random_ioctl(void)
{
	static const unsigned int sizes[] = { 0, 8, 16, 32, 64, 152, 264 };
	__u32 words[66] = {};
	/* Not a window, in which all the others would be refused. */
	unsigned int i, dir, number = random_below(_IOC_NR(HD44780_LCD_SET_WINDOW));

	/* Mostly small, or nothing would get past the range checks. */
	for (i = random_below(5); i; i--)
		words[random_below(4)] = random_below(4) ? random_below(3) :
					 random_below(4) ? random_below(70) : random_below(~0U) * 3;
	for (i = 0; i < ARRAY_SIZE(sizes) * 4; i++) {
		dir = i % 4;
		if (!ioctl(lcd, _IOC(dir, HD44780_LCD_IOC, number, sizes[i / 4]), words))
			return;
		CHECK(errno == ENOTTY || errno == EINVAL);
	}
}

/* The chip must be what the driver would paint on a new one. */
static void check_against_repaint(void)
{
	struct sim_panel before;
	unsigned int chip;

	OK(SET(MOVE_CURSOR, move, 0));
	before = *settled();
	CHECK_STR(view_violations(&before), "");
	sim("power-cycle");
	sleep_ms(50);
	OK(SET(REINIT, reinit, 1));
	OK(SET(MOVE_CURSOR, move, 0));
	CHECK_GLASS(text("%.500s", view_glass(&before)));

	for (chip = 0; chip < sim_chips(&before.spec); chip++) {
		const struct sim_chip *a = &before.chip[chip], *b = &look()->chip[chip];
		unsigned int i;

		CHECK(a->counter == b->counter && a->in_cgram == b->in_cgram);
		CHECK(a->increment == b->increment && a->follow == b->follow);
		CHECK_INT(a->display, b->display);
		CHECK(a->cursor == b->cursor && a->blink == b->blink);
		CHECK(a->two_lines == b->two_lines && a->big_font == b->big_font);
		CHECK_INT(a->scroll, b->scroll);
		for (i = 0; i < sizeof(a->cgram); i++)
			CHECK_INT(a->cgram[i] & 0x1f, b->cgram[i] & 0x1f);
	}
}

TEST(random_ioctls_and_text)
{
	static const char *const names[] = { "reads", "reads_8", "reads_40x4" };
	static const char *const words[] = {
		"text ", "żó", "\n", "\2", "\e[LD", "\e[2;3H", "\e[>4;14;31g",
	};
	unsigned int i, step;
	int err;

	for (i = 0; i < ARRAY_SIZE(names); i++) {
		start(names[i]);
		for (step = 1; step <= 400; step++) {
			check_context("%s, step %u", names[i], step);
			random_ioctl();
			say(words[random_below(ARRAY_SIZE(words))]);
			err = COMMANDS(random_below(256) >> random_below(6), random_below(256));
			CHECK(!err || err == EINVAL);
			OK(SET(RAW_DATA, batch, random_below(3), { random_below(256), 'r' }));
			if (step % 40 == 0)
				check_against_repaint();
		}
	}
}
