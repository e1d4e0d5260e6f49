// SPDX-License-Identifier: GPL-2.0
/*
 * A released module beside today's. Each test runs once on either, and all that
 * can be seen after each step must be the same. /released has that release's programs.
 * A test whose name starts with a commit checks what that release has added.
 */
#include "rig.h"

/* The releases' bar and big moved the shared cursor, which was a fault. */
#define HOME	" && lcdctl home"
#define LOOSE	"$(ls /sys/devices/platform/sim-loose | grep i2c-) 0x27"
#define DETACH	" && lcdctl -d /dev/lcd2 info && lcdctl detach " LOOSE

#define STEPS	400

static char seen[STEPS][4096];
static unsigned int step;
static bool recording;

static void compare(const char *output)
{
	char now[sizeof(seen[0])];

	CHECK(step < STEPS);
	snprintf(now, sizeof(now), "%s\n%.1500s", view_all(settled()), output);
	if (recording)
		strcpy(seen[step], now);
	/* A program may print more than it did, after what it did. */
	else if (strncmp(now, seen[step], strlen(seen[step])))
		CHECK_STR(now, seen[step]);
	step++;
}

/* No release waits for the low power that a KS0073 enters if its DB0 to DB3 are open. */
static void use_as_served(const char *panel)
{
	use(panel);
	if (recording && !strncmp(panel, "0073", 4))
		sim("ground");
}

static void on_module(const char *module, const char *panel)
{
	rig_finish();
	module_unload(DRIVER);
	module_load(module);
	recording = strcmp(module, DRIVER);
	step = 0;
	use_as_served(panel);
	attach();
}

static void on_both(const char *panel, void (*body)(const char *arg), const char *arg)
{
	on_module("released", panel);
	body(arg);
	on_module(DRIVER, panel);
	body(arg);
}

static char *add_piece(char *at, bool terminal)
{
	/* Each is a format that may use two small numbers. */
	static const char *const both[] = {
		"\n", "\n", "\r", "\b", "\t", "\f", "\1", "\e[H", "\e[2J", "\e[LD", "\e[LD",
		"\e[LC", "\e[Lc", "\e[LB", "\e[Lb", "\e[L+", "\e[L-", "\e[Ll", "\e[Lr", "\e[LL",
		"\e[LR", "\e[Lk", "\e[Lx%uy%u;", "\e[Lx4%u;", "\e[Ly%u;", "\e[LG10%u1%u0e;",
		"\e[Ld", "\e[Ln\e[LF", "\e[Lf\e[LN", "\e[Lf\e[LN", "\e[LI",
	};
	static const char *const own[] = {
		"\v", "\x18", "\e[%u;%uH", "\e[%u;1%uf", "\e[%uA", "\e[%uB", "\e[%uC", "\e[%uD",
		"\e[%uE", "\e[%uF", "\e[%uG", "\e[%u`", "\e[%ua", "\e[%ud", "\e[%ue", "\e[%uJ",
		"\e[%uK", "\e[J", "\e[K", "\e[%uX", "\e7", "\e8", "\e[s", "\e[u", "\eE", "\e[?25h",
		"\e[?25l", "\e[?12h", "\e[?12l", "\e[?7h", "\e[?7l", "\e[>%ub", "\e%%@", "\e%%G",
		"\ec", "\e[3%um", "\e]0;title\a",
	};
	unsigned int count, a = random_below(6), b = random_below(6);

	switch (random_below(3)) {
	case 0:
		for (count = 1 + random_below(24); count; count--)
			*at++ = ' ' + random_below(95);
		return at;
	case 1:
		if (terminal)
			return at + sprintf(at, own[random_below(ARRAY_SIZE(own))], a, b);
	}
	return at + sprintf(at, both[random_below(ARRAY_SIZE(both))], a, b);
}

static void stream(const char *node)
{
	int fd = open(node, O_WRONLY);
	char bytes[256], *at;
	unsigned int pieces;

	random_seed(look()->spec.cols + strlen(node) + atoi(getenv("SEED") ?: "0"));
	while (step < STEPS) {
		check_context("%s, step %u", node, step);
		for (at = bytes, pieces = 1 + random_below(5); pieces; pieces--)
			at = add_piece(at, strcmp(node, "/dev/lcd"));
		CHECK_INT(write(fd, bytes, at - bytes), at - bytes);
		/* The releases read most codes of an ST7032 back as unknown. */
		compare(look()->spec.st7032 ? "" : screen());
	}
	close(fd);
}

TEST(streams_give_the_same_glass)
{
	static const char *const names[] = { "16x2", "20x4", "40x4", "split" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(names); i++) {
		on_both(names[i], stream, "/dev/lcd0");
		on_both(names[i], stream, "/dev/lcd");
	}
}

/* Three files, each in and out of windows of its own. */
static void windows(const char *node)
{
	static const char *const sequences[] = {
		"\e[>%u;%u;2;7w", "\e[>%u;%uw", "\e[>%u;1%u;1;9;1w", "\e[>%us", "\e[>w",
		"Łódź €", "\e[%uL", "\e[%uM", "\e[%uP", "\e[%u@", "\eM",
	};
	int fd, fds[3];
	char bytes[256], *at;

	for (fd = 0; fd < ARRAY_SIZE(fds); fd++)
		fds[fd] = open(node, O_WRONLY);
	random_seed(look()->spec.cols + atoi(getenv("SEED") ?: "0"));
	while (step < STEPS) {
		check_context("windows, step %u", step);
		fd = fds[random_below(ARRAY_SIZE(fds))];
		at = bytes + sprintf(bytes, sequences[random_below(ARRAY_SIZE(sequences))],
				     random_below(4), random_below(6));
		at = add_piece(add_piece(at, true), true);
		CHECK_INT(write(fd, bytes, at - bytes), at - bytes);
		compare(screen());
	}
	for (fd = 0; fd < ARRAY_SIZE(fds); fd++)
		close(fds[fd]);
}

TEST(cb26a25_windows_give_the_same_glass)
{
	on_both("20x4", windows, "/dev/lcd0");
	on_both("40x4", windows, "/dev/lcd0");
}

TEST(cb26a25_trees_on_i2c_give_the_same_glass)
{
	static const char *const names[] = {
		"stream_mux", "stream_mjkdz", "stream_lcdxio", "stream_oled", "aip", "st_3v3",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(names); i++)
		on_both(names[i], stream, "/dev/lcd0");
}

static void run_all(const char *folder, const char *const *commands)
{
	for (; *commands; commands++) {
		int status = shell(text("PATH=%s:$PATH; %s", recording ? "/released" : folder,
					*commands));

		CHECK(status != 127);
		/* The words of an error message are not promised. */
		compare(text("%d %s", status, status ? "" : shell_output));
	}
}

static void every_command(const char *folder)
{
	static const char *const commands[] = {
		"lcdctl info", "lcdctl text 1 2 two words", "lcdctl -d /dev/lcd0 cursor on",
		"lcdctl blink on; lcdctl blink", "lcdctl position 0 08; lcdctl move -0b11",
		"lcdctl position; lcdctl shift 1; lcdctl shift; lcdctl address", "lcdctl home",
		"lcdctl bar 2 0 20 42" HOME, "lcdctl clear; lcdctl big 0 0 -1.2:3" HOME,
		"lcdctl big 2 0 '8 9'" HOME,
		"lcdctl cursor off; lcdctl blink off; lcdctl marquee 3 'to the left' 1",
		"lcdctl glyph 2 .#.#. 0b10001 0x0e 4; lcdctl glyph 2",
		"lcdctl command 0xc1; lcdctl data 72 0x69 2", "lcdctl read ddram 0x41 3",
		"lcdctl read ddram 0x26 4; lcdctl status", "lcdctl release 2",
		"lcdctl entry decrement shift; lcdctl entry; lcdctl text 0 5 abc",
		"lcdctl backlight off; lcdctl backlight", "lcdctl backlight on",
		"lcdctl function 1 5x10; lcdctl function", "lcdctl function 2; lcdctl display off",
		"lcdctl display on; lcdctl reinit force", "lcdctl address cgram 3; lcdctl address",
		"lcdctl test wires >/dev/null", "lcdctl test geometry >/dev/null",
		"lcdctl test rom >/dev/null", "lcdctl position 9 9", "lcdctl command 0x38",
		"cd /sys/class/misc/lcd0; cat *backlight character_rom refresh_interval_ms repairs",
		NULL
	};

	run_all(folder, commands);
}

TEST(its_lcdctl)
{
	on_both("reads", every_command, "/released");
}

TEST(its_arguments_with_todays_lcdctl)
{
	on_both("reads", every_command, "/bin");
}

static void later_commands(const char *folder)
{
	const char *const commands[] = {
		/* No ó: the releases drew it, not knowing that this ROM has it. */
		"lcdctl field 0 2 9 Łęczna is a town", "lcdctl field --right 1 0 7 21°C",
		"seq 3 | lcdctl field --centre 2 4 5 -", "lcdctl bar 3 0 20 42.5%" HOME,
		"lcdctl run --window 1,8,2,12 echo a line that has to wrap </dev/null",
		"lcdctl clear; lcdctl big 0 0 '21°'" HOME, "lcdctl rom cyrillic; lcdctl rom",
		"lcdctl refresh 60000; lcdctl refresh; lcdctl refresh off",
		"lcdctl dark-at-exit on; lcdctl dark-at-exit; lcdctl dark-at-exit off",
		"lcdctl contrast 30; lcdctl contrast", "lcdctl timeout 30",
		"cd /sys/class/misc/lcd0; cat contrast dark_at_exit backlight_timeout_s",
		"lcdctl attach " LOOSE " pin_map=mjkdz bl_active_low allow_reads=on rom=a02" DETACH,
		"lcdctl attach " LOOSE " pin_map=mjkdz timeout_s=9 bus_hz=100000" DETACH,
		NULL
	};

	run_all(folder, commands);
	CHECK(strstr(seen[step - 1], "0 /dev/lcd2"));
}

TEST(cb26a25_lcdctl_and_its_arguments)
{
	on_both("st", later_commands, "/released");
	on_both("st", later_commands, "/bin");
}

static void programs(const char *folder)
{
	static const char *const commands[] = {
		"abi32 && abi64", "battery",
		"mkdir -p /empty; mount -t tmpfs -o size=64k none /empty; disk.sh /empty", NULL
	};

	run_all(folder, commands);
	CHECK(strstr(seen[0], "64 bits") && strstr(seen[1], "Charging") && strstr(seen[2], "0%"));
}

TEST(its_ioctl_numbers_and_examples)
{
	on_both("16x2", programs, "/released");
}

/* Three files open, replace and drop covers, by sequence and by ioctl, over a fourth's text. */
static void covers(const char *node)
{
	int fds[] = { open(node, O_WRONLY), open(node, O_WRONLY), open(node, O_WRONLY), lcd };
	unsigned int i, row, column, flags;
	char bytes[256], *at;

	random_seed(look()->spec.cols + atoi(getenv("SEED") ?: "0"));
	while (step < STEPS / 2) {
		check_context("covers, step %u", step);
		i = random_below(ARRAY_SIZE(fds));
		row = random_below(3);
		column = random_below(12);
		flags = HD44780_LCD_WINDOW_COVER | random_below(2);
		at = bytes;
		switch (fds[i] == lcd ? -1 : (int)random_below(6)) {
		case 0:
			at += sprintf(at, "\e[>%u;%u;2;7;%uwŁódź", row, column, flags);
			break;
		case 1:
			OK(ERRNO(ioctl(fds[i], HD44780_LCD_SET_WINDOW,
				       &(struct hd44780_lcd_window){ row, column, 2, 8, flags })));
			break;
		case 2:
			close(fds[i]);
			fds[i] = open(node, O_WRONLY);
			at += sprintf(at, "\e[>;;;;%uw", flags);
		}
		at = add_piece(add_piece(at, true), true);
		/* That release ignored a cover's wish to show its cursor. */
		if (fds[i] != lcd)
			at = stpcpy(at, "\e[?25l");
		CHECK_INT(write(fds[i], bytes, at - bytes), at - bytes);
		OK(ERRNO(fsync(fds[i])));
		compare(screen());
	}
	for (i = 0; fds[i] != lcd; i++)
		close(fds[i]);
}

TEST(7a47370_covers_give_the_same_glass)
{
	on_both("20x4", covers, "/dev/lcd0");
	on_both("40x4", covers, "/dev/lcd0");
}

static void nine_covers(const char *node)
{
	int i, fds[8];

	for (i = 0; i < ARRAY_SIZE(fds); i++) {
		fds[i] = open(node, O_WRONLY);
		say_to(fds[i], text("\e[>1;%d;1;1;2w%d", i + 1, i));
	}
	CHECK_INT(SET(SET_WINDOW, window, 1, 0, 1, 4, HD44780_LCD_WINDOW_COVER), EBUSY);
	CHECK_INT(file_set(node, "\e[>2;1;1;4;2wnine"), EBUSY);
	CHECK_GLASS("01234567|");
	close(fds[0]);
	OK(SET(SET_WINDOW, window, 1, 0, 1, 4, HD44780_LCD_WINDOW_COVER));
	say("room");
	CHECK_GLASS(" 1234567|room");
	for (i = 1; i < ARRAY_SIZE(fds); i++)
		close(fds[i]);
}

TEST(7a47370_a_ninth_cover_is_refused)
{
	on_both("16x2", nine_covers, "/dev/lcd0");
}

/* This is a shorter stream, because the older releases' tests cover the parser. */
static void short_stream(const char *node)
{
	step = STEPS * 3 / 4;
	stream(node);
}

TEST(7a47370_new_controllers_and_spi_give_the_same_glass)
{
	static const char *const names[] = {
		"us", "us_2", "us_3", "akizuki", "dog_i2c", "7036", "7036_spi", "7036_slow",
		"0073", "0073_2", "hc595", "stream_40x4",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(names); i++)
		on_both(names[i], short_stream, "/dev/lcd0");
}

/* Today's module must serve the released lcdctl, and today's lcdctl must take its arguments. */
static void with_both_lcdctls(const char *panel, void (*body)(const char *folder))
{
	unsigned int i;

	on_both(panel, body, "/released");
	on_module(DRIVER, panel);
	body("/bin");
	/* A command that fails in the same way every time would prove nothing. */
	for (i = 0; i < step; i++) {
		check_context("step %u", i);
		CHECK_INT(atoi(strchr(seen[i], '\n')), 0);
	}
}

static void messages(const char *folder)
{
	static const char *const commands[] = {
		"lcdctl restart-text; lcdctl power-off-text; echo .",
		"lcdctl restart-text ''; lcdctl power-off-text Gute 'Nacht\\nJ\\xc3\\xbcrgen\\\\'",
		"lcdctl restart-text; lcdctl power-off-text; echo .",
		"lcdctl restart-text $(printf %0256d 0) 2>/dev/null; echo $?",
		"lcdctl text 1 0 the first output",
		NULL
	};

	run_all(folder, commands);
	CHECK_STR(GET(GET_MESSAGE, message, HD44780_LCD_MESSAGE_POWER_OFF).text,
		  "Gute Nacht\nJürgen\\");
	OK(SET(SET_MESSAGE, message, HD44780_LCD_MESSAGE_RESTART, "Soon"));
	CHECK_STR(run(text("%s/lcdctl restart-text", folder)), "Soon");
}

TEST(7a47370_messages)
{
	with_both_lcdctls("greeting", messages);
}

/* Read the screen after so many milliseconds, in the middle of a picture's time. */
#define AFTER(ms)	" usleep " #ms "000; cat /dev/lcd0;"

static void screen_commands(const char *folder)
{
	static const char *const commands[] = {
		"lcdctl text 0 0 beneath; lcdctl bar 1 0 9 120; lcdctl big --width 9 2 0 1,5",
		"lcdctl alert 1 $(seq 995 1015) 21℃ &" AFTER(500) AFTER(1000) " wait $!",
		"printf 'a\\rb\\n\\033[1m%030d' 7 | lcdctl alert 1s - &" AFTER(500) " wait $!",
		"lcdctl pages 2 'echo $COLUMNS $LINES' false &" AFTER(1000) AFTER(2000) " kill $!",
		"lcdctl field --scroll 0 8 4 abcdefg &" AFTER(500) " kill $!",
		"printf '1%%\\r\\033[31m2%%\\r' | lcdctl field --center 0 8 6 -",
		"lcdctl run --cover --clip sh -c 'seq -s, 30; sleep 1' &" AFTER(500) " wait $!",
		"echo unseen | lcdctl run --window=3,10,1,9 -- wc -c",
		"lcdctl serve --latin1 /tmp/l & sleep 1; printf '\\376XK\\344se' >/tmp/l;"
		AFTER(500) " kill $!; wait $!",
		"lcdctl serve & sleep 1; ls /run/lcdctl/lcd0; kill $!; wait $!",
		"lcdctl glyph 1 4; lcdctl info", "lcdctl cursor 1; lcdctl reset; lcdctl info",
		"lcdctl rom us2066; lcdctl rom; lcdctl rom ks0073; lcdctl rom",
		"lcdctl help alert >/dev/null && lcdctl pages --help >/dev/null",
		NULL
	};

	run_all(folder, commands);
}

TEST(7a47370_lcdctl_and_its_arguments)
{
	with_both_lcdctls("20x4", screen_commands);
}

#define SETTINGS	"restart-text power-off-text refresh dark-at-exit timeout contrast"
#define QUIET		" 2>/dev/null"

static void attachments(const char *folder)
{
	/* Each has a simulator, and the arguments that follow its bus or its GPIO chip. */
	static const char *const panels[][2] = {
		{ "loose", "0x27 pin_map=mjkdz messages wait_for_panel dark_at_exit" },
		{ "loose_40x4", "0x27 pin_rs=0 pin_rw=1 pin_en=2 pin_en2=3 boot_text='a\\nb'" },
		{ "loose_us", "0x3d chip=us2066 four_row_mode contrast=99 timeout_s=60" },
		{ "loose_st", "0x3e chip=st7032 supply_mv=3300 follower=3 restart_text=Back" },
		{ "16x2_8", WIRES " pin_d0=0 pin_d1=1 pin_d2=2 pin_d3=3 pin_bl=12 bl_active_low" },
		{ "reads", WIRES " pin_rw=9 allow_reads settle_ns=900 panic_indicator rom=a02" },
		{ "40x4", WIRES " pin_en2=11 clock=250000 refresh_ms=60000 power_off_text=Off" },
		{ "split", WIRES " display_height=1 split_row" },
		{ "oled", WIRES " ws0010 display_width=20 display_height=4 timeout_s=60" },
		{ "7036", WIRES " st7036 display_height=3 contrast=30" },
		{ "0073", WIRES " chip=ks0073 display_width=20 display_height=4" },
		{ "two_chips", WIRES " $(for n in 4 5 6 7; do echo pin_d$n=second:$n; done)" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(panels); i++) {
		bool on_i2c = *panels[i][1] == '0';
		char attach[256];
		const char *const commands[] = {
			attach, "seq 4 >/dev/lcd7 && sync /dev/lcd7 && lcdctl -d /dev/lcd7 info",
			"for s in " SETTINGS "; do lcdctl -d /dev/lcd7 $s; echo $?; done" QUIET,
			"lcdctl -d /dev/lcd7 detach", NULL
		};

		use_as_served(panels[i][0]);
		snprintf(attach, sizeof(attach), "lcdctl attach %s %s number=7",
			 on_i2c ? text("%d", i2c_bus()) : text("sim-%s", panels[i][0]),
			 panels[i][1]);
		run_all(folder, commands);
	}
}

TEST(7a47370_attach_and_its_parameters)
{
	with_both_lcdctls("16x2", attachments);
}
