// SPDX-License-Identifier: GPL-2.0
/*
 * Recordings of real panels, from the sigrok project's sigrok-dumps (public
 * domain), played to the simulator. $CAPTURES names their folder.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../lib/check.h"
#include "../lib/view.h"

static struct sim_panel panel;

static FILE *unzip(const char *name, const char *member)
{
	char command[512];

	snprintf(command, sizeof(command), "unzip -p \"$CAPTURES/hd44780-%s.sr\" '%s'", name,
		 member);
	return popen(command, "r");
}

static unsigned long sample_ns(const char *name)
{
	FILE *metadata = unzip(name, "metadata");
	unsigned long ns = 0, rate;
	char line[128], unit;

	while (fgets(line, sizeof(line), metadata))
		if (sscanf(line, "samplerate=%lu %c", &rate, &unit) == 2)
			ns = (unit == 'M' ? 1000 : 1000000) / rate;
	CHECK_INT(pclose(metadata), 0);
	CHECK(ns);
	return ns;
}

static __u32 pins(int sample, bool wide)
{
	if (wide)
		return (sample & 0xf0) | (sample >> 1 & 7) << SIM_RS;
	return (sample << 2 & 0xf0) | (sample & 1) << SIM_RS | (sample >> 1 & 1) << SIM_E1;
}

static void replay(const char *name)
{
	bool wide = !strcmp(name, "reset-init-hello");
	__u64 step, now = 1000000000;
	int sample, before = -1;
	FILE *samples;

	if (!getenv("CAPTURES") || !*getenv("CAPTURES"))
		check_skip("CAPTURES is not set");
	check_context("%s", name);
	step = sample_ns(name);
	sim_init(&panel, &(struct sim_spec){ 20, 4, 4, 270000 }, 0);

	samples = unzip(name, "logic-1-*");
	for (; (sample = getc_unlocked(samples)) != EOF; now += step) {
		if (wide)
			getc_unlocked(samples);
		if (sample != before)
			sim_drive(&panel, now, pins(sample, wide), 0xffff);
		before = sample;
	}
	CHECK_INT(pclose(samples), 0);
}

static void check_ddram(unsigned int address, const char *text, size_t count)
{
	if (memcmp(panel.chip[0].ddram + address, text, count))
		FAIL("DDRAM from %#x differs: %s", address, view_glass(&panel));
}

TEST(text)
{
	static const char *const screens[][2] = {
		{ "blink", "hello, world! " }, { "cursor", "hello, world! " },
		{ "power", "hello, world! " }, { "shiftcursor", "Hello, World? " },
		{ "textdirection", "abcdefghijklyz" }, { "reset-init-hello", "Hello LCD " },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(screens); i++) {
		replay(screens[i][0]);
		check_ddram(0, screens[i][1], strlen(screens[i][1]));
	}
}

TEST(scroll)
{
	replay("scroll");
	check_ddram(0, "hello, world!", 13);
	CHECK_INT(panel.chip[0].scroll, 11);
}

TEST(font)
{
	replay("font");
	check_ddram(0, "\xf0\xf1\xf2\xf3\xf4\xf5\xf6\xf7\xf8\xf9\xfa\xfb\xfc\xfd\xfe\xff", 16);
	check_ddram(0x40, "\0\1\2\3\4\5\6\7\10\11\12\13\14\15\16\17", 16);
}

TEST(four_rows)
{
	replay("test_204");
	check_ddram(0x14, "uvwxyzABCDEFGHIJKLMN", 20);
	check_ddram(0x40, "abcdefghijklmnopqrst", 20);
}
