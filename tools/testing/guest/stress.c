// SPDX-License-Identifier: GPL-2.0
/*
 * Threads call the driver amid signals, cancellation, closing, suspends and an unbind.
 * Each has five cells of its own, and after each call that has returned 0, the glass
 * must show its last text there. This means most on the debug kernel. SEED varies it.
 */
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/mman.h>

#include "rig.h"

#define ROWS		4	/* Each has a process, */
#define FIELDS		4	/* and each of its fields a thread. */
#define WIDTH		5
#define JUMP_SIGNAL	SIGALRM

struct worker {
	pthread_t thread;
	unsigned int row, column, seed;
	int fd;
	char text[WIDTH + 1];
	atomic_bool may_jump, cancelled;
	sigjmp_buf jump;
};

static __thread struct worker *self;
static char state_file[128];
static atomic_uint *checked;

static unsigned int choose(unsigned int limit)
{
	return rand_r(&self->seed) % limit;
}

static int read_own_cells(void)
{
	struct hd44780_lcd_read ram = {
		.address = self->row % 2 * 0x40 + self->row / 2 * 20 + self->column,
		.count = WIDTH,
	};
	int err = IOCTL(READ_RAM, &ram);

	if (!err)
		CHECK_STR((char *)ram.bytes, self->text);
	return err;
}

/* Each of these calls waits for all that was written before it. */
static int wait_for_the_glass(void)
{
	struct hd44780_lcd_batch batch = { .count = choose(HD44780_LCD_MAX_BATCH) };

	switch (choose(12)) {
	case 0:
		memset(batch.bytes, 0x0c, batch.count);
		return IOCTL(RAW_COMMANDS, &batch);
	case 1:
		return read_own_cells();
	case 2:
		return SET(READ_STATUS, status);
	case 3:
		return choose(4) ? ERRNO(fsync(lcd)) : SET(REINIT, reinit, choose(2));
	case 4 ... 7:
		return ERRNO(fsync(lcd));
	}
	return ERRNO(fsync(self->fd));
}

/* One field in each row is sometimes a cover, which may be urgent. */
static int write_in_a_window(void)
{
	char bytes[40];
	int len = sprintf(bytes, "\e[>%u;%u;1;%u;%uw%s%s", self->row + 1, self->column + 1, WIDTH,
			  self->column == WIDTH ? 2 * choose(3) : 0, choose(3) ? "" : "\f",
			  self->text);

	if (write(self->fd, bytes, len) != len)
		return errno;
	return fcntl(self->fd, F_GETFL) & O_DSYNC ? 0 : wait_for_the_glass();
}

/* The first worker alone uses the shared cursor, which shows if a batch has run twice. */
static int send_raw_data(void)
{
	struct hd44780_lcd_cursor cursor = {};
	int err = IOCTL(SET_CURSOR, &cursor) ?: raw_data(self->text) ?: IOCTL(GET_CURSOR, &cursor);

	if (!err)
		CHECK_INT(cursor.column, WIDTH);
	return err;
}

static void check_glass(void)
{
	char shown[WIDTH + 1] = "";
	struct sim_panel panel;

	slurp(state_file, &panel, sizeof(panel));
	for (unsigned int i = 0; i < WIDTH; i++)
		shown[i] = sim_code_at(&panel, self->row, self->column + i);
	CHECK_STR(shown, self->text);
	++*checked;
}

/* A jump or a cancellation may only come within the calls to the driver. */
static void allow_escapes(bool allow)
{
	self->may_jump = false;
	pthread_setcanceltype(PTHREAD_CANCEL_DEFERRED, NULL);
	pthread_setcancelstate(allow ? PTHREAD_CANCEL_ENABLE : PTHREAD_CANCEL_DISABLE, NULL);
	pthread_testcancel();
	self->may_jump = allow;
}

static void *work(void *worker)
{
	int err;

	self = worker;
	for (;;) {
		sigsetjmp(self->jump, 1);
		allow_escapes(false);
		close(self->fd);
		self->fd = open("/dev/lcd0", choose(6) ? O_WRONLY : O_WRONLY | O_SYNC);
		if (self->fd < 0)
			_exit(errno != ENOENT && errno != ENODEV);
		sprintf(self->text, "%05u", choose(100000));

		allow_escapes(true);
		err = self->row || self->column ? write_in_a_window() : send_raw_data();
		allow_escapes(false);
		if (err == ENODEV)
			_exit(0);
		OK(err);
		check_glass();
	}
}

static void jump_out(int signal)
{
	if (self && self->may_jump && !self->cancelled)
		siglongjmp(self->jump, 1);
}

static void call_again(int signal)
{
	int before = errno;

	CHECK(!fsync(lcd) || errno == ENODEV);
	errno = before;
}

static void disturb(struct worker *worker)
{
	static const int signals[] = { SIGUSR1, SIGUSR2, SIGHUP, JUMP_SIGNAL, SIGURG };
	int fd;

	switch (random_below(12)) {
	case 0:
		worker->cancelled = true;
		OK(pthread_cancel(worker->thread));
		OK(pthread_join(worker->thread, NULL));
		worker->cancelled = false;
		OK(pthread_create(&worker->thread, NULL, work, worker));
		break;
	case 1:
		/* This closes the file that others are in the middle of a call on. */
		fd = open("/dev/lcd0", O_RDWR);
		dup2(fd, lcd);
		close(fd);
		break;
	default:
		pthread_kill(worker->thread, signals[random_below(ARRAY_SIZE(signals))]);
	}
}

static void handle(int signal, void (*handler)(int signal), int flags)
{
	struct sigaction action = { .sa_handler = handler, .sa_flags = flags };

	OK(sigaction(signal, &action, NULL));
}

static void run_row(int row)
{
	static struct worker workers[FIELDS];

	handle(SIGUSR1, do_nothing, SA_RESTART);
	handle(SIGUSR2, do_nothing, 0);
	handle(SIGHUP, call_again, 0);
	handle(JUMP_SIGNAL, jump_out, 0);
	random_seed(random_below(1000000) + row);
	for (unsigned int i = 0; i < FIELDS; i++) {
		workers[i] = (struct worker){
			.row = row, .column = i * WIDTH, .seed = random_below(1000000), .fd = -1,
		};
		OK(pthread_create(&workers[i].thread, NULL, work, &workers[i]));
	}
	for (;; sleep_ms(random_below(80)))
		disturb(&workers[random_below(FIELDS)]);
}

static void stress(const char *name)
{
	unsigned int row, goal = *checked + 200;
	pid_t pids[ROWS];

	start(name);
	strcpy(state_file, sim_file("state"));
	for (row = 0; row < ROWS; row++)
		pids[row] = spawn(run_row, row);

	for (unsigned int step = 0; *checked < goal; step++, sleep_ms(random_below(200))) {
		/* A worker that has failed or hangs makes no progress. */
		CHECK(step < 3000);
		row = random_below(ROWS);
		switch (random_below(8)) {
		case 0:
			kill_now(pids[row]);
			pids[row] = spawn(run_row, row);
			break;
		case 1:
			if (!random_below(3))
				suspend_and_resume();
			break;
		default:
			OK(kill(pids[row], SIGSTOP));
			sleep_ms(random_below(20));
			OK(kill(pids[row], SIGCONT));
		}
	}

	unbind(name);
	for (row = 0; row < ROWS; row++)
		reap(pids[row]);
}

TEST(every_call_that_returns_0_is_on_the_glass)
{
	checked = mmap(NULL, sizeof(*checked), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS,
		       -1, 0);
	random_seed(1 + atoi(getenv("SEED") ?: "0"));
	stress("reads");
	stress("stream_reads_400k");
}
