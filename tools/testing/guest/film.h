/* SPDX-License-Identifier: GPL-2.0 */
/* Watching what a command does to the glass over time. */
#ifndef FILM_H
#define FILM_H

#include "rig.h"

#define NO_KEYS	" </dev/null"

/* End all commands, start a @panel with the text @beneath, and run @command in a moment. */
void show(const char *panel, const char *beneath, const char *command);
/* The pictures that the glass rests on for @ms, each once, and each ended by a slash. */
const char *film(unsigned int ms);

#endif
