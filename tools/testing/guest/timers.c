// SPDX-License-Identifier: GPL-2.0
/* Our timers must not hold up the machine's others. This runs at several CPU speeds. */
#include "rig.h"

static void frames_on(const char *const *names, unsigned int count)
{
	unsigned int i, frame;
	char bytes[84] = "\e[H";
	int fds[4];

	if (getenv("HOST_CLOCK"))
		check_skip("a busy host can stall any interrupt");
	for (i = 0; i < count; i++) {
		use(names[i]);
		OK(bind_to(DRIVER, names[i]));
		/* An alias keeps number 1. */
		fds[i] = open(text("/dev/lcd%u", i ? i + 1 : 0), O_WRONLY);
	}
	for (frame = 0; frame < 22; frame++) {
		memset(bytes + 3, 'a' + frame, 80);
		for (i = 0; i < count; i++)
			say_to(fds[i], bytes);
		for (i = 0; i < count; i++)
			OK(ERRNO(fsync(fds[i])));
	}
	for (i = 0; i < count; i++)
		close(fds[i]);
	CHECK_INT(sim_code_at(look(), 0, 0), 'a' + 21);

	OK(shell("awk '/nr_hangs/ { print $3 }' /proc/timer_list | uniq"));
	CHECK_STR(shell_output, "0");
}

static const char *const names[] = { "20x4", "40x2", "old_20x4", "40x4" };

TEST(no_hangs_with_one_panel)
{
	frames_on(names, 1);
}

TEST(no_hangs_with_four_panels)
{
	frames_on(names, 4);
}
