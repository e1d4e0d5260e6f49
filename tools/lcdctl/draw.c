// SPDX-License-Identifier: GPL-2.0
/*
 * The commands that draw. They use block characters, for which the driver finds
 * CGRAM slots, so they leave the user's glyphs alone and need no clearing up.
 */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lcdctl.h"

#define AT		"\033[Ly%ldx%ld;"
#define MAX_COLUMNS	128
#define MAX_UTF8	4
#define CELL_DOTS	5

/* Room for a row of block characters. */
struct row {
	char text[MAX_COLUMNS * MAX_UTF8 + 1];
};

static long row_in(const char *text, long height)
{
	if (panel()->rows < height)
		fail(EXIT_FAILURE, "this needs a panel of %ld rows", height);
	return number(text, "row", 0, panel()->rows - height);
}

static long column_in(const char *text)
{
	return number(text, "column", 0, panel()->columns - 1);
}

void cmd_text(char **argv)
{
	long row = row_in(argv[0], 1), column = column_in(argv[1]);
	char *text = join(argv + 2);

	put(AT "%s", row, column, text);
	free(text);
}

void cmd_bar(char **argv)
{
	/* The eighth blocks that come out 0 to 5 dots wide. */
	static const char *const blocks[] = { " ", "▏", "▍", "▌", "▊", "█" };
	long row = row_in(argv[0], 1), column = column_in(argv[1]);
	long width = number(argv[2], "width", 1, panel()->columns - column);
	long dots = (number(argv[3], "percentage", 0, 100) * width * CELL_DOTS + 50) / 100;
	struct row bar = {};

	for (; width; width--) {
		long here = dots < CELL_DOTS ? dots : CELL_DOTS;

		strcat(bar.text, blocks[here]);
		dots -= here;
	}
	put(AT "%s", row, column, bar.text);
}

/*
 * Two rows make a digit of three cells' width. In the pictures, '#' is a full
 * cell, '^' a bar at its top, '_' one at its bottom and '=' both.
 */
static const char big_symbols[] = "0123456789:.- ";
static const char *const big_pictures[][2] = {
	{ "#^#", "#_#" }, { "^# ", "_#_" }, { "==#", "#__" }, { "==#", "__#" },
	{ "#_#", "  #" }, { "#==", "__#" }, { "#==", "#_#" }, { "^^#", "  #" },
	{ "#=#", "#_#" }, { "#=#", "__#" }, { ".", "." }, { " ", "." },
	{ "__", "  " }, { "   ", "   " },
};

static void big_append(struct row *row, const char *picture)
{
	static const char parts[] = "#^_=. ";
	static const char *const blocks[] = { "█", "▔", "▂", "〓", "▪", " " };

	for (; *picture; picture++)
		strcat(row->text, blocks[strchr(parts, *picture) - parts]);
}

void cmd_big(char **argv)
{
	long row = row_in(argv[0], 2), column = column_in(argv[1]), end = column;
	struct row halves[2] = {};
	const char *digit;
	int half;

	for (digit = argv[2]; *digit; digit++) {
		const char *symbol = strchr(big_symbols, *digit);
		/* A colon or a point keeps digits apart well enough. */
		bool gap = digit[1] && !strchr(":.", *digit) && !strchr(":.", digit[1]);

		if (!symbol)
			fail(EXIT_USAGE, "'%s' has a character not in '%s'", argv[2], big_symbols);
		end += strlen(big_pictures[symbol - big_symbols][0]) + gap;
		if (end > panel()->columns)
			fail(EXIT_USAGE, "'%s' does not fit in %u columns", argv[2],
			     panel()->columns);
		for (half = 0; half < 2; half++) {
			big_append(&halves[half], big_pictures[symbol - big_symbols][half]);
			big_append(&halves[half], gap ? " " : "");
		}
	}
	put(AT "%s" AT "%s", row, column, halves[0].text, row + 1, column, halves[1].text);
}

/* The start of the next character, with any accents (U+0300 to U+036F) behind it. */
static const char *next_char(const char *text)
{
	const unsigned char *at = (const unsigned char *)text;

	do
		at++;
	while ((*at & 0xc0) == 0x80 || *at == 0xcc || (*at == 0xcd && at[1] < 0xb0));
	return (const char *)at;
}

/* The text comes in at the right edge, and a pass ends when it has left at the left. */
static void marquee_pass(long row, const char *text, long ms)
{
	long cells, indent = panel()->columns - 1;
	const char *end;

	for (;;) {
		for (end = text, cells = indent; *end && cells < panel()->columns; cells++)
			end = next_char(end);
		put(AT "%*s%.*s%*s", row, 0L, (int)indent, "", (int)(end - text), text,
		    (int)(panel()->columns - cells), "");
		pause_ms(ms);
		if (!*text)
			return;
		if (indent)
			indent--;
		else
			text = next_char(text);
	}
}

void cmd_marquee(char **argv)
{
	long row = row_in(argv[0], 1);
	long ms = argv[2] ? number(argv[2], "step time", 1, 60000) : 300;
	long passes = argv[2] && argv[3] ? number(argv[3], "number of passes", 0, INT_MAX) : 1;
	char *at;

	/* A line break or a tab would leave the row. */
	for (at = argv[1]; *at; at++)
		if (*at >= '\b' && *at < ' ')
			*at = ' ';
	do
		marquee_pass(row, argv[1], ms);
	while (!passes || --passes);
}
