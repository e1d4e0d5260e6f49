// SPDX-License-Identifier: GPL-2.0
/* lcdctl text, icon and clear. */
#include <stdlib.h>

#include "drawing.h"

#define ICON_ROWS	8

void cmd_text(char **argv)
{
	long row;

	find_canvas();
	row = row_in(argv[0], 1);
	canvas_text(row, column_in(argv[1]), join(argv + 2));
}

void cmd_icon(char **argv)
{
	struct box box = { .rows = 1, .columns = 1 };
	char *icon = NULL;
	int y;

	find_canvas();
	box.row = row_in(*argv++, 1);
	box.column = column_in(*argv++);
	for (y = 0; argv[y]; y++) {
		if (y == ICON_ROWS)
			fail(EXIT_USAGE, "an icon has %d rows at most", ICON_ROWS);
		append(&icon, "%s%u", y ? ";" : ICON_START, dots_in(argv[y]));
	}
	append(&icon, "g");

	/* A driver without icons would swallow the sequence, and so take no cell. */
	open_box(box);
	if (measure(icon) != 1)
		fail(EXIT_FAILURE, OLD_DRIVER);
	fill_box(&icon);
}

void cmd_clear(char **argv)
{
	find_canvas();
	canvas_clear();
}
