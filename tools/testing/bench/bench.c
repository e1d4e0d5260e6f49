// SPDX-License-Identifier: GPL-2.0
/* The benchmark. A timing violation or a wrong screen ends it. */
#include <sched.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <time.h>

#include "../guest/keypad.h"
#include "../guest/usb_rig.h"

#define FRAMES		20
#define MAX_PANELS	10
#define MB		(1024 * 1024)
#define STOPWATCH(name)	atol(file_get("/sys/module/stopwatch/parameters/" name))

enum change { EVERY_CELL, ONE_CELL, NO_CELL };

/* Microseconds a frame. */
struct cost {
	double glass;
	double write;
	double cpu;
};

static struct {
	unsigned int count;
	int fd[MAX_PANELS];
	char state[MAX_PANELS][128];
	struct sim_spec spec;
} panels;

static unsigned long *spins;
/* The targets are for one nanosecond an instruction. */
static bool slow_cpu;

static void add_panel(const char *driver, const char *name, unsigned int hz)
{
	unsigned int i = panels.count++;

	use(name);
	sim("oscillator %u", hz);
	OK(bind_to(driver, name));
	strcpy(panels.state[i], sim_file("state"));
	panels.spec = look()->spec;
	panels.fd[i] = open(i ? text("/dev/lcd%u", i) : strcmp(driver, INTREE) ? "/dev/lcd0" :
			    "/dev/lcd", O_WRONLY);
	CHECK(panels.fd[i] >= 0);
	/* Only the frames are judged. The in-tree driver's backlight flashes at first. */
	sleep_ms(5000);
	sim("forget");
}

static void remove_panels(void)
{
	while (panels.count)
		close(panels.fd[--panels.count]);
	rig_finish();
}

static size_t make_frame(char *bytes, char *glass, enum change change, unsigned int number)
{
	unsigned int row, col;
	char *at = bytes;

	for (row = 0; row < panels.spec.rows; row++) {
		at += sprintf(at, "\e[Lx0y%u;", row);
		for (col = 0; col < panels.spec.cols; col++) {
			bool moves = change == EVERY_CELL ||
				     (change == ONE_CELL && row == 2 && col == 9);

			*at = 'A' + (row + col + (moves ? number : 0)) % 26;
			*glass++ = *at++;
		}
		*glass++ = row + 1 < panels.spec.rows ? '|' : '\0';
	}
	return at - bytes;
}

static double spins_per_ns(void)
{
	unsigned long before = __atomic_load_n(spins, __ATOMIC_RELAXED);
	__u64 start = now_ns();

	sleep_ms(40);
	return (double)(__atomic_load_n(spins, __ATOMIC_RELAXED) - before) / (now_ns() - start);
}

/* With a spinner's @rate, the CPU time is what the spinner lost. */
static struct cost run_frames(enum change change, double rate)
{
	struct cost cost = {};
	struct sim_panel panel;
	char bytes[256], glass[200];
	unsigned int frame, i;

	for (frame = 0; frame <= FRAMES; frame++) {
		ssize_t count = make_frame(bytes, glass, change, frame);
		unsigned long spun;
		__u64 start, written, end;

		sleep_ms(1);
		spun = __atomic_load_n(spins, __ATOMIC_RELAXED);
		start = now_ns();
		for (i = 0; i < panels.count; i++)
			CHECK_INT(write(panels.fd[i], bytes, count), count);
		written = now_ns();
		/* The in-tree driver has no fsync(), and needs none. */
		for (i = 0; i < panels.count; i++)
			CHECK(!fsync(panels.fd[i]) || errno == EINVAL);
		end = now_ns();
		spun = __atomic_load_n(spins, __ATOMIC_RELAXED) - spun;

		for (i = 0; i < panels.count; i++) {
			slurp(panels.state[i], &panel, sizeof(panel));
			CHECK_STR(view_glass(&panel), glass);
			CHECK_STR(view_violations(&panel), "");
		}
		/* The first frame only sets the scene. */
		if (!frame)
			continue;
		cost.glass += (end - start) / 1e3 / FRAMES;
		cost.write += (written - start) / 1e3 / FRAMES;
		cost.cpu += rate ? (end - start - spun / rate) / 1e3 / FRAMES : 0;
	}
	return cost;
}

static void spin(int unused)
{
	OK(sched_setscheduler(0, SCHED_IDLE, &(struct sched_param){}));
	for (;;)
		__atomic_store_n(spins, *spins + 1, __ATOMIC_RELAXED);
}

static double run_cpu(void)
{
	pid_t spinner = spawn(spin, 0);
	double cpu;

	sleep_ms(5);
	cpu = run_frames(EVERY_CELL, spins_per_ns()).cpu;
	kill(spinner, SIGKILL);
	waitpid(spinner, NULL, 0);
	return cpu;
}

static struct cost measure(const char *driver, const char *name, enum change change, bool cpu)
{
	struct cost cost;

	add_panel(driver, name, 270000);
	cost = run_frames(change, 0);
	cost.cpu = cpu ? run_cpu() : 0;
	remove_panels();
	return cost;
}

/* The script that runs us counts these two words. */
static const char *verdict(bool met)
{
	return met ? "[met]" : "[MISSED]";
}

/* End a line of output with the target for its @value. */
static void at_most(double value, double target)
{
	printf(" (target: %g at most) %s\n", target, verdict(value <= target));
}

static void times(const char *what, const char *unit, double much, double little, double target)
{
	printf("%s: %.2f %s, %.2f %s, %.2fx", what, much, unit, little, unit, much / little);
	at_most(much / little, target);
}

static void compare(const char *work, double theirs, double ours, double target, double limit)
{
	const char *result = text("%4gx %s", target, verdict(theirs / ours >= target));

	printf("%-38s %8.2f %8.3f %7.2fx %-14s %s\n", work, theirs / 1e3, ours / 1e3,
	       theirs / ours, target && !slow_cpu ? result : "",
	       limit ? text("%.3f", limit / 1e3) : "-");
}

static void compare_frames(const char *work, const char *name, enum change change, double target,
			   double limit)
{
	double theirs = measure(INTREE, name, change, false).glass;

	compare(work, theirs, measure(DRIVER, name, change, false).glass, target, limit);
}

static void beside_intree(void)
{
	const double full = 80 * 41 + 37;
	struct cost theirs, ours;

	module_load("charlcd");
	module_load("hd44780_common");
	module_load(INTREE);
	theirs = measure(INTREE, "4bit", EVERY_CELL, true);
	ours = measure(DRIVER, "4bit", EVERY_CELL, true);

	printf("%-38s %8s %8s %8s %-14s %s\n", "A 20x4 frame, in ms", "in-tree", "ours", "ratio",
	       " target", "limit");
	compare("every cell, 4-bit, 270 kHz", theirs.glass, ours.glass, 3.7, full);
	compare_frames("every cell, 8-bit, 270 kHz", "8bit", EVERY_CELL, 2.7, full);
	compare_frames("every cell, 4-bit, default clock", "default", EVERY_CELL, 2.6, full);
	compare("CPU for every cell, 4-bit", theirs.cpu, ours.cpu, 17, 0);
	compare_frames("one cell changed, 4-bit, 270 kHz", "4bit", ONE_CELL, 100, 41 + 37);
	compare("time inside write()", theirs.write, ours.write, 500, 0);
}

/* The kernel's driver can only have the backpack as GPIOs. */
static void on_backpack(void)
{
	/* Four bytes for each of 80 characters and 2 addresses; at 400 kHz, one to wait too. */
	const double wire_100k = 82 * 4 * 90, wire_400k = 82 * 5 * 22.5;
	struct cost theirs, ours;

	theirs = measure(INTREE, "i2c", EVERY_CELL, true);
	ours = measure(DRIVER, "stream", EVERY_CELL, true);
	compare("every cell, PCF8574 at 100 kHz", theirs.glass, ours.glass, 4, wire_100k);
	compare("CPU for that", theirs.cpu, ours.cpu, 0, 0);
	compare("the same as GPIOs", theirs.glass, measure(DRIVER, "i2c", EVERY_CELL, false).glass,
		0, 82 * 4 * 200);
	theirs = measure(INTREE, "i2c", ONE_CELL, false);
	compare("one cell changed, PCF8574 at 100 kHz", theirs.glass,
		measure(DRIVER, "stream", ONE_CELL, false).glass, 0, 10 * 90);

	theirs = measure(INTREE, "i2c_400k", EVERY_CELL, false);
	ours = measure(DRIVER, "stream_400k", EVERY_CELL, false);
	compare("every cell, PCF8574 at 400 kHz", theirs.glass, ours.glass, 0, wire_400k);
	printf("that is %.1f %% above the wire's limit", 100 * (ours.glass / wire_400k - 1));
	at_most(100 * (ours.glass / wire_400k - 1), 15);
	putchar('\n');
}

static double frame_ms(const char *name, unsigned int hz)
{
	double us;

	add_panel(DRIVER, name, hz);
	us = run_frames(EVERY_CELL, 0).glass;
	remove_panels();
	return us / 1e3;
}

/* All at the driver's default clock, which is what the limits are for. */
static void other_wires(void)
{
	/* On I2C, each row is an address and its cells, in whole bytes that outlast the wait. */
	static const struct {
		const char *name, *what;
		unsigned int hz;
		double limit;
		double target;	/* in percent above the limit, if it is not 15 */
	} wires[] = {
		{ "us2066", "US2066, I2C at 100 kHz", 270000, 4 * (3 + 22) * 90 },
		{ "us2066_400k", "US2066, I2C at 400 kHz", 270000, 84 * 2 * 22.5 },
		{ "st7036_i2c", "ST7036, I2C at 400 kHz", 350000, 51 * 2 * 22.5 },
		{ "st7036_spi", "ST7036, SPI at 1 MHz", 350000, 51 * 28.6 },
		{ "st7036", "ST7036, 4 GPIOs", 350000, 51 * (28.6 + 1.7), 21 },
		{ "ks0073", "KS0073, 4 GPIOs", 190000, 80 * 58.3 + 4 * 52.6 + 84 * 1.7 },
		{ "hc595", "74HC595, SPI at 1 MHz", 190000, 82 * (3 * 8 + 58.3) },
		{ "stream_40x4", "40x4, PCF8574 at 400 kHz", 190000, 164 * 4 * 22.5 },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(wires); i++) {
		double us = 1e3 * frame_ms(wires[i].name, wires[i].hz);
		/* It is judged as it is printed, to a tenth. */
		double above = (int)(1000 * (us / wires[i].limit - 1) + 0.5) / 10.0;

		printf("%-26s %6.2f ms, %4.1f %% above its limit of %.2f", wires[i].what, us / 1e3,
		       above, wires[i].limit / 1e3);
		at_most(above, wires[i].target ?: 15);
	}
	putchar('\n');
}

enum chore { CLEAR, CLEAR_AND_WRITE, LOG, MARQUEE, SHIFT };

/* Four lines of a log that end with line @last. The kernel's driver does not scroll. */
static void make_log(char *bytes, char *glass, unsigned int last)
{
	static const char *const lines[] = {
		"eth0: link is up", "dhcp: 192.168.1.23", "sshd started", "fan at 1200 rpm",
		"backup done in 41 s", "disk 63% full", "ntp: clock stepped",
	};
	unsigned int row;

	for (row = 0; row < 4; row++) {
		const char *line = lines[(last + row) % ARRAY_SIZE(lines)];

		bytes += sprintf(bytes, "\e[Lx0y%u;%-20s", row, line);
		glass += sprintf(glass, "%s%s", line, row < 3 ? "|" : "");
	}
}

/* What to write for a @chore, and what the glass then starts with. */
static void make_chore(char *bytes, char *glass, enum chore chore, unsigned int step)
{
	static const char news[] = "Today:21C,wind-from-the-west,rain-later-on.";

	switch (chore) {
	case CLEAR:
	case CLEAR_AND_WRITE:
		sprintf(bytes, "\f%s", chore == CLEAR ? "" : "Hello");
		sprintf(glass, "%.5s|||", bytes + 1);
		break;
	case LOG:
		make_log(bytes, glass, step);
		break;
	case MARQUEE:
		sprintf(bytes, "\e[Lx0y0;%.20s", news + step);
		sprintf(glass, "%.20s|", news + step);
		break;
	case SHIFT:
		sprintf(bytes, step ? "\e[LL" : "\f%.20s", news);
		sprintf(glass, "%.*s", 20 - step, news + step);
	}
}

static double time_chore(const char *driver, const char *name, enum chore chore)
{
	char bytes[256], glass[200];
	unsigned int step;
	double us = 0;
	__u64 start;

	add_panel(driver, name, 270000);
	for (step = 0; step <= FRAMES; step++) {
		if (chore <= CLEAR_AND_WRITE) {
			/* This one does not begin with an H. */
			bytes[make_frame(bytes, glass, EVERY_CELL, 0)] = '\0';
			say_to(panels.fd[0], bytes);
			fsync(panels.fd[0]);
		}
		make_chore(bytes, glass, chore, step);
		/* At any point between two ticks, since the kernel's driver sleeps by them. */
		usleep(1000 + 200 * step);
		start = now_ns();
		say_to(panels.fd[0], bytes);
		CHECK(!fsync(panels.fd[0]) || errno == EINVAL);
		us += step ? (now_ns() - start) / 1e3 / FRAMES : 0;
		CHECK(!strncmp(view_glass(look()), glass, strlen(glass)));
	}
	remove_panels();
	return us;
}

static void chores(const char *wire, const char *theirs, const char *ours)
{
	static const char *const names[] = {
		"clear", "clear and Hello", "a line of a log",
		"marquee, by text", "marquee, by shift",
	};
	unsigned int chore;
	double us[2];

	for (chore = 0; chore < ARRAY_SIZE(names); chore++) {
		us[0] = time_chore(INTREE, theirs, chore);
		us[1] = time_chore(DRIVER, ours, chore);
		compare(text("%s, %s", names[chore], wire), us[0], us[1], 1, 0);
	}
}

static double usb_frame_us(int bus, const char *parameters)
{
	double us;

	run(text("lcdctl attach %d 0x27 display_width=20 display_height=4 %s", bus, parameters));
	strcpy(panels.state[0], sim_file("state"));
	panels.fd[panels.count++] = open("/dev/lcd0", O_WRONLY);
	panels.spec = look()->spec;
	us = run_frames(EVERY_CELL, 0).glass;
	close(panels.fd[--panels.count]);
	run("lcdctl detach");
	return us;
}

static void over_usb(void)
{
	double plain, reads;
	int bus;

	use("usb");
	bus = usb_plug("cp2112");
	plain = usb_frame_us(bus, "");
	reads = usb_frame_us(bus, "allow_reads");
	printf("every cell over a CP2112 at 100 kHz: %.1f ms, %.1f ms with bus_hz=100000\n",
	       plain / 1e3, usb_frame_us(bus, "bus_hz=100000") / 1e3);
	printf("with allow_reads: %.1f ms, %.2fx", reads / 1e3, reads / plain);
	at_most(reads / plain, 1.2);
	putchar('\n');
	usb_unplug();
	rig_finish();
}

static void sleep_and_time(int unused)
{
	struct timespec time;
	__u64 due;

	set_urgent(true);
	for (;;) {
		/* A period that does not keep step with ours. */
		due = now_ns() + 1013000;
		time = (struct timespec){ due / 1000000000, due % 1000000000 };
		clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &time, NULL);
		due = now_ns() - due;
		if (due > *spins)
			*spins = due;
	}
}

/* How late a real-time task wakes at worst, while so many panels are repainted. */
static double worst_latency_us(unsigned int count)
{
	unsigned int round;
	double worst;
	pid_t pid;

	while (panels.count < count)
		add_panel(DRIVER, text("%u", panels.count), 270000);
	pid = spawn(sleep_and_time, 0);
	sleep_ms(1000);
	*spins = 0;
	for (round = 0; round < 3 && count; round++)
		run_frames(EVERY_CELL, 0);
	sleep_ms(count ? 0 : 500);
	worst = *spins / 1e3;
	kill_now(pid);
	remove_panels();
	return worst;
}

static void latency(void)
{
	printf("worst latency of a real-time task: %.0f us with four panels, ",
	       worst_latency_us(4));
	printf("%.0f us with one, ", worst_latency_us(1));
	printf("%.0f us with none\n", worst_latency_us(0));
}

static void callbacks(void)
{
	long wake_ups, longest_ns = 0;

	add_panel(DRIVER, "4bit", 270000);
	/* On a busy host, the emulator's clock can leap by minutes. So take the best of three. */
	for (unsigned int run = 0; run < 3; run++) {
		if (run)
			module_unload("stopwatch");
		module_load("stopwatch");
		run_frames(EVERY_CELL, 0);
		if (!run || STOPWATCH("longest_ns") < longest_ns)
			longest_ns = STOPWATCH("longest_ns");
	}
	printf("longest timer callback: %.2f us", longest_ns / 1e3);
	at_most(longest_ns / 1e3, 5);

	run_frames(NO_CELL, 0);
	sim("forget");
	run_frames(NO_CELL, 0);
	printf("%d identical frames: %u enable pulses", FRAMES, look()->pulses);
	at_most(look()->pulses, 0);
	sleep_ms(10);
	wake_ups = STOPWATCH("wake_ups");
	CHECK(wake_ups > 0);
	sleep_ms(60000);
	wake_ups = STOPWATCH("wake_ups") - wake_ups;
	printf("an idle minute: %u enable pulses, %ld wake-ups", look()->pulses, wake_ups);
	at_most(look()->pulses + wake_ups, 0);
	module_unload("stopwatch");
	remove_panels();
}

/* Microseconds inside write(), and from there to the first byte on the wire. */
static struct cost text_cost(const char *const *frames)
{
	const struct sim_event *events;
	struct cost cost = {};
	unsigned int frame;
	__u64 start;

	add_panel(DRIVER, "4bit", 270000);
	for (frame = 0; frame < FRAMES; frame++) {
		sim("forget");
		sleep_ms(1);
		set_urgent(true);
		start = now_ns();
		say_to(panels.fd[0], frames[frame % 2]);
		cost.write += (now_ns() - start) / 1e3 / FRAMES;
		OK(fsync(panels.fd[0]));
		set_urgent(false);
		CHECK(sim_events(&events));
		cost.glass += (events->start - start) / 1e3 / FRAMES;
	}
	remove_panels();
	return cost;
}

static void cyrillic(void)
{
	static const char *const latin[] = {
		"\e[HThe pump is running,the pressure is fineand the boiler room has no one inside it",
		"\e[HA storm is expected this evening; close all of the windows, and stay in the hall",
	};
	static const char *const rows[] = {
		"Насос уже работает, ", "давление в пределах,",
		"в котельной сегодня ", "больше никого нет!!!",
		"Вечером будет гроза:", "закройте все окна и ",
		"не выходите на улицу", "без особой нужды!!!!",
	};
	char frames[2][200];
	struct cost ascii, other;
	unsigned int i;

	for (i = 0; i < 2; i++)
		sprintf(frames[i], "\e[H%s%s%s%s", rows[4 * i], rows[4 * i + 1], rows[4 * i + 2],
			rows[4 * i + 3]);
	ascii = text_cost(latin);
	other = text_cost((const char *[]){ frames[0], frames[1] });

	times("write() of Cyrillic against ASCII", "us", other.write, ascii.write, 3);
	printf("from there to the first byte: %.0f us, %.0f us\n", other.glass, ascii.glass);
}

static double text_ms(unsigned int megabytes)
{
	static const char line[] = "A line of log text, with an é in it\n";
	size_t i, size = megabytes * MB;
	char *bytes = malloc(size);
	__u64 start;

	for (i = 0; i < size; i++)
		bytes[i] = line[i % (sizeof(line) - 1)];
	add_panel(DRIVER, "4bit", 270000);
	start = now_ns();
	CHECK_INT(write(panels.fd[0], bytes, size), size);
	OK(fsync(panels.fd[0]));
	start = now_ns() - start;
	free(bytes);
	remove_panels();
	return start / 1e6;
}

/* The time for a write to each of @count windows. */
static double windows_ms(unsigned int count)
{
	int fds[count];
	unsigned int i;
	__u64 start;

	add_panel(DRIVER, "4bit", 270000);
	for (i = 0; i < count; i++) {
		fds[i] = open("/dev/lcd0", O_WRONLY);
		say_to(fds[i], text("\e[>%u;%u;1;1w", 1 + i % 4, 1 + i % 20));
	}
	set_urgent(true);
	start = now_ns();
	for (i = 0; i < count; i++)
		say_to(fds[i], "\fx");
	start = now_ns() - start;
	set_urgent(false);
	for (i = 0; i < count; i++)
		close(fds[i]);
	remove_panels();
	return start / 1e6;
}

static void scaling(void)
{
	double one = frame_ms("40x2", 270000), many = frame_ms("40x4", 270000);

	times("40x4 against 40x2", "ms", many, one, 1.25);
	one = frame_ms("default", 350000);
	printf("a 350 kHz panel: %.2f ms by the busy flag, %.2f ms by the default clock\n",
	       frame_ms("reads", 350000), one);

	add_panel(DRIVER, "0", 270000);
	one = run_cpu() / 1e3;
	while (panels.count < MAX_PANELS)
		add_panel(DRIVER, text("%u", panels.count), 270000);
	many = run_cpu() / 1e3;
	times("CPU for 10 panels against 1", "ms", many, one, 10.3);
	remove_panels();

	one = windows_ms(100);
	many = windows_ms(1000);
	/* These runs are so short that the kernel's other work can add a tenth or two. */
	times("a write to each of 1,000 windows against 100", "ms", many, one, 15);

	one = text_ms(1);
	many = text_ms(10);
	times("10 MB of text against 1 MB", "ms", many, one, 10);
}

static long lcdctl_switches(void)
{
	return atol(run(text("awk '/ctxt_switches/ { sum += $2 } END { print sum }' %s",
			     "$(printf '/proc/%s/status ' $(pidof lcdctl))")));
}

/* The worst case: each press scrolls the list, and changes every cell but the marker's. */
static void menu(void)
{
	static const char *const rows[] = { "aaaaaaaaaaaaaaaaaaa", "bbbbbbbbbbbbbbbbbbb" };
	double worst_ms = 0, ms;
	long wake_ups;
	__u64 start;
	pid_t asker;

	add_panel(DRIVER, "stream_default", 190000);
	load_if_there("evdev");
	load_if_there("uinput");
	run("mkdir -p /etc; lcdctl keys add buttons down=0 enter=1");
	asker = spawn_shell(text("yes '%s\n%s' | head -40 | lcdctl menu - >/dev/null", rows[0],
				 rows[1]));
	sleep_ms(1000);
	wake_ups = -lcdctl_switches();
	sim("forget");
	sleep_ms(60000);
	wake_ups += lcdctl_switches() + look()->pulses;
	printf("an idle menu, for a minute: %ld wake-ups or pulses", wake_ups);
	at_most(wake_ups, 0);

	for (int press = 1; press <= FRAMES; press++) {
		start = now_ns();
		switches("buttons", 1, 3);
		sleep_ms(200);
		ms = (look()->last_edge - start) / 1e6;
		worst_ms = ms > worst_ms ? ms : worst_ms;
		CHECK(strstr(view_glass(look()), text(">%s", rows[press % 2])));
		switches("buttons", 0, 3);
		sleep_ms(200);
	}
	printf("from a press to the glass, on a backpack: %.1f ms", worst_ms);
	at_most(worst_ms, 50);
	switches("buttons", 2, 0);
	sleep_ms(100);
	switches("buttons", 0, 0);
	reap(asker);
	run("lcdctl keys remove");
	remove_panels();
}

static long slab_bytes(void)
{
	int round;

	/* Not the inodes of the files that we have looked at, nor what RCU holds. */
	for (round = 0; round < 5; round++) {
		OK(file_set("/proc/sys/vm/drop_caches", "2"));
		sleep_ms(1000);
	}
	OK(shell("awk 'NR > 2 { sum += $2 * $4 } END { print sum }' /proc/slabinfo"));
	return atol(shell_output);
}

/* Needs slub_debug=F, which makes the counts exact and everything else slow. */
static void memory(void)
{
	long before;
	double kib;

	add_panel(DRIVER, "0", 270000);
	slab_bytes();
	before = slab_bytes();
	while (panels.count < MAX_PANELS)
		add_panel(DRIVER, text("%u", panels.count), 270000);
	kib = (slab_bytes() - before) / 1024.0 / (MAX_PANELS - 1);
	printf("memory: %.1f KiB for a panel and an open file", kib);
	at_most(kib, 19);
	remove_panels();
}

int main(int argc, char **argv)
{
	spins = mmap(NULL, sizeof(*spins), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS,
		     -1, 0);
	rig_start();
	slow_cpu = argc > 1;
	if (argc > 1 && !strcmp(argv[1], "memory")) {
		memory();
	} else if (argc > 1 && !strcmp(argv[1], "latency")) {
		latency();
	} else if (slow_cpu) {
		beside_intree();
		latency();
	} else {
		beside_intree();
		chores("GPIOs", "4bit", "4bit");
		chores("PCF8574", "i2c", "stream");
		on_backpack();
		other_wires();
		over_usb();
		latency();
		cyrillic();
		callbacks();
		scaling();
		menu();
	}
	puts("complete");
	return 0;
}
