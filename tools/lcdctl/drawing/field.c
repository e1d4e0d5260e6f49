// SPDX-License-Identifier: GPL-2.0
/* Text in a part of one row: lcdctl field and marquee. */
#include <stdlib.h>
#include <string.h>

#include "drawing.h"

#define OPTIONS	"--left|--right|--centre|--center|--scroll|--step|--stale|--literal"

static enum { LEFT, RIGHT, CENTRE } alignment;
static struct scroller field = { .due = NEVER };

static void draw(char *row)
{
	fill_box(&row);
	free(row);
}

static void show(const char *text)
{
	long spare;

	text = text ?: DASHES;
	if (field.period && !strcmp(field.text, text))
		return;
	scroller_set(&field, text, true);

	spare = field.width - field.cells;
	if (spare < 0 || alignment == LEFT)
		spare = 0;
	draw(place(&field.part, alignment == CENTRE ? spare / 2 : spare, field.width));
	finish();
}

static long long scroll(void)
{
	if (scroller_move(&field))
		draw(scroller_row(&field));
	return field.due;
}

void cmd_field(char **argv)
{
	struct feed feed = { .show = show, .move = scroll };
	struct box box = { .rows = 1 };
	bool literal = false;
	unsigned int option;
	char *text;

	while (*argv && !strncmp(*argv, "--", 2)) {
		if (option_flag(&argv, "--literal")) {
			literal = true;
		} else if (!stale_option(&argv, &feed) && !step_option(&argv, &field.step_ms)) {
			option = choice(*argv++, "an option", OPTIONS);
			alignment = option > CENTRE ? CENTRE : option;
		}
	}
	if (!argv[0] || !argv[1] || !argv[2] || !argv[3])
		fail(EXIT_USAGE, "the text is missing");
	find_canvas();
	box.row = row_in(argv[0], 1);
	box.column = column_in(argv[1]);
	box.columns = number(argv[2], "width", 1, canvas().columns - box.column);
	field.width = box.columns;

	open_box(box);
	if (is_input(argv + 3, &feed, literal)) {
		follow_input(&feed);
		return;
	}
	text = join(argv + 3);
	make_plain(text);
	show(text);
	while (scroll() != NEVER)
		await_input(-1, field.due);
}

/* The text comes in at the right edge, and a pass ends when it has left at the left. */
void cmd_marquee(char **argv)
{
	long ms = argv[2] ? number(argv[2], "step time", 1, 60000) : STEP_MS;
	long passes = argv[2] && argv[3] ? number(argv[3], "number of passes", 0, INT_MAX) : 1;
	struct excerpt part = { argv[1] };
	long width, cells, indent;

	find_canvas();
	width = canvas().columns;
	open_box((struct box){ row_in(argv[0], 1), 0, 1, width });
	make_plain(argv[1]);
	cells = measure(argv[1]);
	do {
		for (indent = width - 1; indent >= -cells; indent--) {
			draw(place(&part, indent, width));
			pause_ms(ms);
		}
	} while (!passes || --passes);
}
