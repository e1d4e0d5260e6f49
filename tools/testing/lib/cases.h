/* SPDX-License-Identifier: GPL-2.0 */
/* What one open file writes, and what a fresh 16x2 with the A00 ROM then shows. */
#ifndef CASES_H
#define CASES_H

#include <stddef.h>

struct text_case {
	const char *name;
	const char *bytes;
	size_t count;
	const char *glass;	/* as view_glass() gives it; "{a}" is any CGRAM code */
};

/* Each list ends with an entry without a name. */
extern const struct text_case terminal_cases[];
extern const struct text_case legacy_cases[];

void check_case(const struct text_case *text_case, const char *glass);

#endif
