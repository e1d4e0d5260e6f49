/* SPDX-License-Identifier: GPL-2.0 */
/* The viewer's impression of the A00 ROM. A code that it lacks is an empty box. */
#ifndef DEMO_ROM_H
#define DEMO_ROM_H

#include <stdbool.h>

bool rom_dot(int code, int x, int y);
const char *rom_name(int code);

#endif
