/* SPDX-License-Identifier: GPL-2.0 */
/* The commands, and what there is to say of each. */
#ifndef COMMANDS_H
#define COMMANDS_H

/* @run gets from @min_args to @max_args arguments, and then NULL. */
struct command {
	const char *name;
	const char *args;
	int min_args;
	int max_args;
	void (*run)(char **argv);
	const char *summary;
	const char *details[6];
};

const struct command *find_command(const char *name);
void list_commands(void);
void describe_command(const struct command *command);

#endif
