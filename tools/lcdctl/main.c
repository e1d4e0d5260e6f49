// SPDX-License-Identifier: GPL-2.0
/* lcdctl: the command line. */
#include <errno.h>
#include <fcntl.h>
#include <getopt.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "lib/lib.h"

/*
 * The panel must not get the number of a closed standard descriptor. /dev/null takes that
 * place, opened in the wrong direction, so that using it still fails with EBADF.
 */
static void fill_closed_descriptors(void)
{
	int fd;

	for (fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (fcntl(fd, F_GETFD) < 0 &&
		    open("/dev/null", fd == STDIN_FILENO ? O_WRONLY : O_RDONLY) < 0)
			fail(EXIT_FAILURE, "cannot open /dev/null for descriptor %d: %s",
			     fd, strerror(errno));
}

static void do_nothing(int number)
{
}

/*
 * A pipe without a reader must not kill us halfway through a change. This uses a handler,
 * because our children would inherit SIG_IGN.
 */
static void survive_broken_pipes(void)
{
	if (signal(SIGPIPE, SIG_IGN) != SIG_IGN)
		signal(SIGPIPE, do_nothing);
}

static void run(int argc, char **argv)
{
	const struct command *command;

	if (!argc)
		fail(EXIT_USAGE, "no command; see lcdctl --help");
	command = find_command(argv[0]);
	if (argv[1] && (!strcmp(argv[1], "--help") || !strcmp(argv[1], "-h"))) {
		describe_command(command);
		return;
	}
	if (argc - 1 < command->min_args || argc - 1 > command->max_args)
		fail(EXIT_USAGE, "usage: lcdctl %s %s", command->name, command->args);
	command->run(argv + 1);
	finish();
}

int main(int argc, char **argv)
{
	static const struct option options[] = {
		{ "device", required_argument, NULL, 'd' },
		{ "help", no_argument, NULL, 'h' },
		{ "version", no_argument, NULL, 'V' },
		{ }
	};
	int option;

	fill_closed_descriptors();
	survive_broken_pipes();
	if (getenv(DEVICE_VARIABLE) && *getenv(DEVICE_VARIABLE))
		device_path = getenv(DEVICE_VARIABLE);
	/* "+" stops at the command, whose arguments may be negative numbers. */
	while ((option = getopt_long(argc, argv, "+d:hV", options, NULL)) == 'd') {
		device_path = optarg;
		device_given = true;
	}
	if (option == 'h')
		list_commands();
	else if (option == 'V')
		puts("lcdctl " LCD_VERSION);
	else if (option == -1)
		run(argc - optind, argv + optind);
	else
		return EXIT_USAGE;

	if (fflush(stdout) || ferror(stdout))
		fail(EXIT_FAILURE, "cannot write to standard output");
	return EXIT_SUCCESS;
}
