/* SPDX-License-Identifier: GPL-2.0 */
/* Asking the person at the panel. */
#ifndef ASKING_H
#define ASKING_H

#include "../drawing/drawing.h"
#include "../keys/keys.h"

void cmd_menu(char **argv);
void cmd_confirm(char **argv);
void cmd_number(char **argv);
void cmd_key(char **argv);

#define EXIT_BACK	3
#define EXIT_TIMEOUT	4

/**
 * struct question - what ask() needs to know of a command
 * @timeout_ms: how long to wait after the last press; 0 is for ever
 * @title: plain text, or NULL
 * @choice: what is chosen at the moment, as a number
 * @scroller: the one text that scrolls if it is too long; its width is 0 if there is none
 * @prepare: is called once, when there is a cover to measure text on; may be NULL
 * @move: changes @choice, or returns another action that @press stands for
 * @draw: returns what to write to the cover, with @marker before what is chosen
 */
struct question {
	long timeout_ms;
	char *title;
	long long choice;
	struct scroller scroller;
	void (*prepare)(void);
	enum action (*move)(const struct press *press);
	char *(*draw)(const char *marker);
};

/* ask.c */
bool timeout_option(char ***argv, struct question *question);
bool title_option(char ***argv, struct question *question);
void end_options(char ***argv, const char *options);
char *plain_copy(const char *text);
void add_text(char **bytes, long row, const char *marker, const char *text);
void add_scroller(char **bytes, long row, const char *marker, struct scroller *scroller);
void ask(struct question *question);
void __noreturn answer(const char *text, int status);

#endif
