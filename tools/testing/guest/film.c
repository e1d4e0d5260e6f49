// SPDX-License-Identifier: GPL-2.0
/* Watching what a command does to the glass over time. */
#include <signal.h>
#include <sys/wait.h>

#include "film.h"

const char *film(unsigned int ms)
{
	static char pictures[2048];
	char last[200] = "", *at = pictures;
	__u64 end = now_ns() + ms * 1000000ULL;
	struct sim_panel panel;
	int state;

	need_counted_clock();
	/* look() would open the file each time, which is slow on an emulated 32-bit ARM. */
	state = open(sim_file("state"), O_RDONLY | O_CLOEXEC);
	for (*at = '\0'; now_ns() < end; sleep_ms(2)) {
		CHECK_INT(pread(state, &panel, sizeof(panel), 0), sizeof(panel));
		if (now_ns() - panel.last_edge > 1000000 && strcmp(last, view_glass(&panel)))
			at += sprintf(at, "%s/", strcpy(last, view_glass(&panel)));
	}
	close(state);
	return pictures;
}

void show(const char *panel, const char *beneath, const char *command)
{
	char copy[512];

	snprintf(copy, sizeof(copy), "usleep 10000; %s", command);
	kill(-1, SIGKILL);
	while (wait(NULL) > 0)
		;
	start(panel);
	say(beneath);
	settled();
	spawn_shell(copy);
}
