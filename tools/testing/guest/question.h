/* SPDX-License-Identifier: GPL-2.0 */
/* Running a command that asks, and getting its answer. */
#ifndef QUESTION_H
#define QUESTION_H

#include "film.h"
#include "keypad.h"

/* Make a device that is the only one in LCD_KEYS, and end all else. */
#define ONLY_KEYS(...)	only_keys((const int[]){ __VA_ARGS__, 0 })

struct keypad only_keys(const int *codes);
/* Start @command, and wait for the glass to show @want. */
void ask(const char *command, const char *want);
/* Wait for it to end. Returns all that it has printed, and then its status: "two\n0". */
const char *answer(void);
bool is_asking(void);
/* The status of a child, or its signal made negative. It has five seconds to end. */
int await_end(pid_t pid);

#endif
