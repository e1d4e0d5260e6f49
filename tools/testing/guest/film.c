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

	need_counted_clock();
	for (*at = '\0'; now_ns() < end; sleep_ms(2)) {
		const struct sim_panel *panel = look();

		if (now_ns() - panel->last_edge > 1000000 && strcmp(last, view_glass(panel)))
			at += sprintf(at, "%s/", strcpy(last, view_glass(panel)));
	}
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
