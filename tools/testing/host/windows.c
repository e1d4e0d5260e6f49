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

static struct lcd_area open_any(struct lcd_window *window, bool clip)
{
	const struct lcd_geometry *geo = &rig.screen.geo;
	struct lcd_area area = { random_below(geo->rows), random_below(geo->cols), .clip = clip };

	area.rows = 1 + random_below(geo->rows - area.row);
	area.cols = 1 + random_below(geo->cols - area.col);
	CHECK(lcd_window_open(window, &rig.screen, area));
	window->fixed = true;
	lcd_window_leave(window, &rig.screen);
	return area;
}

static u32 *cell_of(struct lcd_screen *screen, struct lcd_area area, unsigned int index)
{
	return &screen->cells[lcd_geometry_cell(&screen->geo, area.row + index / area.cols,
						area.col + index % area.cols)];
}

static void check_only_inside(struct lcd_screen *before, struct lcd_area area)
{
	unsigned int i;

	for (i = 0; i < area.rows * area.cols; i++)
		*cell_of(before, area, i) = *cell_of(&rig.screen, area, i);
	CHECK(!memcmp(before->cells, rig.screen.cells, sizeof(before->cells)));
	CHECK(!memcmp(before->cgram, rig.screen.cgram, sizeof(before->cgram)));
	CHECK(!memcmp(&before->regs, &rig.screen.regs, sizeof(before->regs)));
	CHECK(!memcmp(&before->saved, &rig.screen.saved, sizeof(before->saved)));
	CHECK(before->chip == rig.screen.chip && before->past == rig.screen.past);
	CHECK(before->below == rig.screen.below && before->autowrap == rig.screen.autowrap);
	CHECK(before->backlight == rig.screen.backlight && before->defined == rig.screen.defined);
	CHECK(before->requests.flash == rig.screen.requests.flash);
	CHECK(before->requests.blink == rig.screen.requests.blink);
	CHECK(before->requests.reinit == rig.screen.requests.reinit);
}

TEST(nothing_changes_outside)
{
	struct lcd_screen before;
	unsigned int seed, step;
	struct lcd_area areas[2];
	char bytes[512];

	for (seed = 1; seed <= 600; seed++) {
		struct lcd_term term = {};

		check_context("seed %u", seed);
		random_seed(seed);
		rig_init(&rig, seed % RIG_SHAPES, LCD_ROM_A00);
		areas[0] = open_any(&term.window, seed % 2);
		areas[1] = open_any(&rig.legacy.window, seed % 2);
		for (step = 0; step < 20; step++) {
			/* Somebody without a window writes anything in between. */
			lcd_term_write(&rig.term, &rig.screen, (u8 *)bytes,
				       make_stream(bytes, true));
			before = rig.screen;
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
		struct lcd_geometry geo = { .chips = 1, .line_len = 64 };
		struct lcd_area area, all = {};

		check_context("seed %u", seed);
		random_seed(seed);
		rig_init(&rig, 1, LCD_ROM_A00);
		area = open_any(&rig.term.window, false);
		geo.rows = area.rows;
		geo.cols = area.cols;
		geo.stride = area.cols;
		all.cols = area.cols;
		memset(&small, 0, sizeof(small));
		CHECK(!lcd_geometry_complete(&geo));
		lcd_screen_init(&small.screen, &geo, true);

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
