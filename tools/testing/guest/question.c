// SPDX-License-Identifier: GPL-2.0
/* Running a command that asks, and getting its answer. */
#include <sys/wait.h>

#include "question.h"

#define OUTPUT	"/tmp/answer"

static pid_t asker;

struct keypad only_keys(const int *codes)
{
	struct keypad keypad;

	keypad_unplug_all();
	keypad = keypad_new("pad", codes);
	setenv("LCD_KEYS", keypad.node, 1);
	return keypad;
}

void ask(const char *command, const char *want)
{
	asker = spawn_shell(text("exec >" OUTPUT " 2>&1; %s", command));
	check_context("%s", command);
	sleep_ms(100);
	await_glass(want);
}

static bool runs(pid_t pid)
{
	siginfo_t info = {};

	OK(waitid(P_PID, pid, &info, WEXITED | WNOHANG | WNOWAIT));
	return !info.si_pid;
}

bool is_asking(void)
{
	return runs(asker);
}

int await_end(pid_t pid)
{
	int tries, status;

	for (tries = 0; tries < 200 && runs(pid); tries++)
		sleep_ms(25);
	CHECK(!runs(pid));
	waitpid(pid, &status, 0);
	return WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status);
}

const char *answer(void)
{
	int status = await_end(asker);
	char output[400] = "";

	slurp(OUTPUT, output, sizeof(output) - 1);
	return text("%s%d", output, status);
}
