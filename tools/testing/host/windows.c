// SPDX-License-Identifier: GPL-2.0
/* Whatever a window is sent, it changes nothing outside, and works like a small panel. */
#include <stdio.h>

#include "rig.h"

static struct rig rig, small;

static size_t make_stream(char *bytes, bool any)
{
	/* The first of these do the same in a window as on a panel of its size. */
	static const char *const pieces[] = {
		"text", "a longer run of text", "é", "e\u0301", "℃", "\n", "\n", "\r", "\b",
		"\t", "\f", "\e[%u;%uH", "\e[%uA", "\e[%uB", "\e[%uC", "\e[%uD", "\e[%uJ", "\e[%uK",
		"\e[%uX", "\e[%uP", "\e[%u@", "\e[%uM", "\e[1L", "\e[%uS", "\e[%uT", "\eM", "\eD",
		"\e7", "\e8", "\e[?7l", "\e[?7h", "\ec", "\e[Lk",
		NULL,
		"\e[LL", "\e[Ld", "\e[Ln", "\e[LF", "\e[LI", "\e[L-", "\e[L*", "\e[?5h", "\e[?25h",
		"\e[>0b", "\e[LG11f%u%u;", "\e[Lx3%uy%u;", "\e[Lr", "\e[>w", "\e[>1;1w", "\e[>%us",
		"\e[>%u;%ug",
	};
	unsigned int count, alike = 0;
	const char *piece;
	char *at = bytes;

	while (pieces[alike])
		alike++;
	for (count = 0; count < 12; count++) {
		piece = pieces[random_below(any ? ARRAY_SIZE(pieces) : alike)];
		if (piece)
			at += sprintf(at, piece, random_below(4), random_below(8));
		else
			*at++ = random_below(256);
	}
	return at - bytes;
}

static struct lcd_area open_any(struct lcd_window *window, bool clip, enum lcd_layer layer)
{
	const struct lcd_geometry *geo = &rig.screen.geo;
	struct lcd_area area = { random_below(geo->rows), random_below(geo->cols), .clip = clip };

	area.rows = 1 + random_below(geo->rows - area.row);
	area.cols = 1 + random_below(geo->cols - area.col);
	CHECK(lcd_window_open(window, &rig.screen, area, layer));
	window->fixed = true;
	return area;
}

static u64 *cell_of(struct lcd_screen *screen, struct lcd_area area, unsigned int index)
{
	return &screen->cells[lcd_geometry_cell(&screen->geo, area.row + index / area.cols,
						area.col + index % area.cols)];
}

static void check_only_inside(struct lcd_screen *before, struct lcd_area area)
{
	unsigned int i;

	for (i = 0; i < area.rows * area.cols; i++)
		*cell_of(before, area, i) = *cell_of(&rig.screen, area, i);
	CHECK(!memcmp(before->cells, rig.screen.cells, sizeof(rig.cells[0])));
	CHECK(!memcmp(before->cgram, rig.screen.cgram, sizeof(before->cgram)));
	CHECK(!memcmp(&before->regs, &rig.screen.regs, sizeof(before->regs)));
	CHECK(!memcmp(&before->writer.saved, &rig.screen.writer.saved, sizeof(struct lcd_pos)));
	CHECK(before->writer.chip == rig.screen.writer.chip);
	CHECK(before->writer.past == rig.screen.writer.past);
	CHECK(before->writer.below == rig.screen.writer.below);
	CHECK(before->writer.autowrap == rig.screen.writer.autowrap);
	CHECK(before->backlight == rig.screen.backlight && before->defined == rig.screen.defined);
	CHECK(before->pending.flash == rig.screen.pending.flash);
	CHECK(before->pending.blink == rig.screen.pending.blink);
	CHECK(before->pending.reinit == rig.screen.pending.reinit);
}

TEST(nothing_changes_outside)
{
	struct lcd_screen before;
	u64 cells[LCD_CELLS];
	unsigned int seed, step;
	struct lcd_area areas[2];
	char bytes[512];

	for (seed = 1; seed <= 600; seed++) {
		struct lcd_term term = {};

		check_context("seed %u", seed);
		random_seed(seed);
		rig_init(&rig, seed % RIG_SHAPES, LCD_ROM_A00);
		areas[0] = open_any(&term.window, seed % 2, false);
		areas[1] = open_any(&rig.legacy.window, seed % 2, false);
		for (step = 0; step < 20; step++) {
			/* Somebody without a window writes anything in between. */
			lcd_term_write(&rig.term, &rig.screen, (u8 *)bytes,
				       make_stream(bytes, true));
			before = rig.screen;
			before.cells = memcpy(cells, rig.screen.cells, sizeof(cells));
			if (step % 2)
				lcd_charlcd_write(&rig.legacy, &rig.screen, (u8 *)bytes,
						  make_stream(bytes, true));
			else
				lcd_term_write(&term, &rig.screen, (u8 *)bytes,
					       make_stream(bytes, true));
			check_only_inside(&before, areas[step % 2]);
		}
		rig_frame(&rig);
	}
}

TEST(a_window_is_a_small_panel)
{
	unsigned int seed, step, i;
	char bytes[512];
	size_t count;

	for (seed = 1; seed <= 600; seed++) {
		struct lcd_geometry geo = { .chips = 1, .layout = { 2, 64, 0x40 } };
		struct lcd_area area, all = {};

		check_context("seed %u", seed);
		random_seed(seed);
		rig_init(&rig, 1, LCD_ROM_A00);
		area = open_any(&rig.term.window, false, false);
		geo.rows = area.rows;
		geo.cols = area.cols;
		geo.stride = area.cols;
		all.cols = area.cols;
		memset(&small, 0, sizeof(small));
		CHECK(!lcd_geometry_complete(&geo));
		lcd_screen_init(&small.screen, &geo, true, small.cells[3], small.holds);

		for (step = 0; step < 20; step++) {
			count = make_stream(bytes, false);
			lcd_term_write(&rig.term, &rig.screen, (u8 *)bytes, count);
			lcd_term_write(&small.term, &small.screen, (u8 *)bytes, count);
			for (i = 0; i < area.rows * area.cols; i++)
				CHECK_INT(*cell_of(&rig.screen, area, i),
					  *cell_of(&small.screen, all, i));
		}
	}
}

#define COVERS	3

/* What the glass must show at a place: the top cover's cell, or else the screen's. */
static u64 expected_at(struct lcd_term *covers, const unsigned int *order, unsigned int row,
		       unsigned int col, bool *covered)
{
	int i, cell = lcd_geometry_shown(&rig.screen.geo, &rig.screen.regs, row, col), top = -1;

	for (i = 0; i < COVERS; i++) {
		const struct lcd_area *area = &covers[i].window.writer.area;

		if (order[i] && row - area->row < area->rows && col - area->col < area->cols &&
		    (top < 0 || order[i] > order[top]))
			top = i;
	}
	*covered = top >= 0;
	if (cell < 0)
		return ' ';
	if (top < 0)
		return small.screen.cells[cell];
	return covers[top].window.cells[lcd_geometry_cell(&rig.screen.geo, row, col)];
}

/* A twin gets all but the covers' text, and has the same cells, modes and cursor beneath. */
static void check_covers(struct lcd_term *covers, const unsigned int *order)
{
	unsigned int i, cols = rig.screen.geo.cols;
	bool covered;

	rig_frame(&rig);
	rig_frame(&small);
	CHECK(!memcmp(rig.screen.cells, small.screen.cells, sizeof(rig.cells[0])));
	CHECK(!memcmp(&rig.screen.regs, &small.screen.regs, sizeof(rig.screen.regs)));
	for (i = 0; i < rig.screen.geo.rows * cols; i++) {
		CHECK_INT(lcd_picture_at(&rig.picture, i / cols, i % cols),
			  expected_at(covers, order, i / cols, i % cols, &covered));
		CHECK_INT(sim_cursor_at(&rig.sim, i / cols, i % cols),
			  sim_cursor_at(&small.sim, i / cols, i % cols) && !covered);
	}
}

TEST(covers_lie_over_the_screen_and_leave_no_trace)
{
	static u64 cells[COVERS][LCD_CELLS];
	unsigned int seed, step, i;
	struct lcd_area area;
	char bytes[512];
	size_t count;

	for (seed = 1; seed <= 300; seed++) {
		struct lcd_term covers[COVERS] = {};
		unsigned int order[COVERS] = {};

		check_context("seed %u", seed);
		random_seed(seed);
		rig_init(&rig, seed % RIG_SHAPES, LCD_ROM_A00);
		rig_init(&small, seed % RIG_SHAPES, LCD_ROM_A00);
		for (step = 1; step < 40; step++) {
			struct lcd_term *cover = &covers[i = random_below(COVERS)];

			count = make_stream(bytes, true);
			if (step % 2) {
				lcd_term_write(&rig.term, &rig.screen, (u8 *)bytes, count);
				lcd_term_write(&small.term, &small.screen, (u8 *)bytes, count);
			} else if (!order[i] || !random_below(6)) {
				cover->window.cells = cells[i];
				area = open_any(&cover->window, seed % 2,
						i == 1 ? LCD_LAYER_URGENT : LCD_LAYER_COVER);
				CHECK_INT(*lcd_writer_at(&cover->window.writer, area.rows - 1,
							 area.cols - 1), ' ');
				order[i] = step + 100 * (i == 1);
			} else if (!random_below(4)) {
				lcd_window_close(&cover->window, &rig.screen);
				order[i] = 0;
			} else {
				lcd_term_write(cover, &rig.screen, (u8 *)bytes, count);
				rig_frame(&rig);
				lcd_term_write(cover, &rig.screen, (const u8 *)"\e[?25l", 6);
			}
			check_covers(covers, order);
		}
	}
}
