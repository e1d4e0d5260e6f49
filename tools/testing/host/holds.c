// SPDX-License-Identifier: GPL-2.0
/* What the glass is to show after a clear, on a clock of the test's own. */
#include <stdio.h>

#include "rig.h"
#include "screen/picture.h"

#define FILES	3

static struct rig rig;
static struct lcd_term files[FILES];
static struct lcd_picture picture, latest;
static u64 cells[2 + FILES][LCD_CELLS];
static u32 behind_ms;

/* How to open no window, a window and a cover on the first eight cells. */
static const char *const openings[] = { "", "\e[>1;1;1;8w", "\e[>1;1;1;8;2w" };

/* Returns how long the oldest hold has left. */
static u32 pass(u64 ms)
{
	return lcd_hold_update(&picture, &latest, &rig.screen, ms, &behind_ms);
}

static void say(unsigned int file, const char *text)
{
	lcd_term_write(&files[file], &rig.screen, (const u8 *)text, strlen(text));
	pass(0);
}

static const char *shown(void)
{
	static u8 text[LCD_TEXT_SIZE(4, 40)];

	return view_text((char *)text, lcd_render_text(&picture, &rig.slots, text));
}

static void start(const char *opening, const char *text)
{
	rig_init(&rig, 0, LCD_ROM_A00);
	picture = (struct lcd_picture){ .cells = cells[FILES] };
	latest = (struct lcd_picture){ .cells = cells[FILES + 1] };
	for (unsigned int i = 0; i < FILES; i++)
		files[i] = (struct lcd_term){ .window.cells = cells[i] };
	pass(0);
	check_context("opened with '%s'", *opening ? opening + 1 : "");
	say(0, opening);
	say(0, text);
	CHECK_INT(pass(LCD_HOLD_MS), 0);
}

TEST(a_clear_and_its_text_appear_together_after_50_ms)
{
	static const char *const clears[] = { "\f", "\e[H\e[2J", "\e[H\e[J", "\ec", "\f\f" };

	for (unsigned int i = 0; i < ARRAY_SIZE(openings) * ARRAY_SIZE(clears); i++) {
		start(openings[i % 3], "Temp 100");
		say(0, clears[i / 3]);
		CHECK_INT(pass(20), 30);
		say(0, "Temp 99");
		CHECK_INT(pass(29), 1);
		CHECK_STR(shown(), "Temp 100|");
		CHECK_INT(pass(1), 0);
		CHECK_STR(shown(), "Temp 99|");
	}
}

TEST(clears_alone_do_not_hold_for_ever)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(openings); i++) {
		start(openings[i], "old");
		for (unsigned int ms = 0; ms < LCD_HOLD_MS; ms += 10) {
			say(0, "\f");
			CHECK_STR(shown(), "old|");
			pass(10);
		}
		CHECK_STR(shown(), "|");
	}
}

/* The screen is written in three parts, and in each round shows the round's number twice. */
static void run_loop(const char *opening, unsigned int gap_ms, unsigned int rest_ms, bool reopen)
{
	unsigned int round, part, ms;
	char text[32], last[32];

	start(opening, "00 00");
	check_context("'%s', %u and %u ms", *opening ? opening + 1 : "", gap_ms, rest_ms);
	for (round = 1; round < 12; round++) {
		for (part = 0; part < 3; part++) {
			sprintf(text, part == 0 ? "\f" : part == 1 ? "%02u " : "\e[4G%02u", round);
			if (reopen)
				say(0, opening);
			say(0, text);
			if (reopen)
				say(0, "\e[>w");
			for (ms = 0; ms <= (part < 2 ? gap_ms : rest_ms); ms++) {
				pass(!!ms);
				sprintf(text, "%02u %02u|", round, round);
				sprintf(last, "%02u %02u|", round - 1, round - 1);
				if (strcmp(shown(), last))
					CHECK_STR(shown(), text);
			}
		}
	}
}

TEST(no_loop_flickers_or_falls_behind)
{
	for (unsigned int gap = 0; gap < LCD_HOLD_MS / 2; gap += 3) {
		for (unsigned int rest = 0; rest < 120; rest += 7) {
			for (unsigned int i = 0; i < ARRAY_SIZE(openings); i++)
				run_loop(openings[i], gap, rest, false);
			/* A script opens the node anew for each printf. */
			run_loop(openings[1], gap, rest, true);
		}
	}
}

TEST(a_window_holds_its_own_cells_even_once_it_is_closed)
{
	start(openings[1], "window");
	say(0, "\f\e[>w");
	say(1, "\e[2Hat once");
	CHECK_STR(shown(), "window|at once");
	pass(LCD_HOLD_MS);
	CHECK_STR(shown(), "|at once");
}

TEST(a_full_clear_does_not_show_that_of_a_window)
{
	start(openings[1], "window");
	say(1, "\e[2Hshared");
	say(0, "\f");
	pass(10);
	say(1, "\f");
	CHECK_STR(shown(), "window|shared");
}

TEST(a_very_late_timer_leaves_no_cell_further_behind_than_is_said)
{
	start(openings[1], "old");
	say(0, "\fnew");
	lcd_term_write(&files[1], &rig.screen, (const u8 *)"\f", 1);
	CHECK_INT(pass(300), LCD_HOLD_MS);
	CHECK_STR(shown(), "new|");
	CHECK_INT(behind_ms, 0);
}

TEST(a_cover_is_held_by_itself_alone)
{
	start("", "beneath it all");
	say(1, openings[2]);
	say(1, "cover");
	CHECK_STR(shown(), "beneath it all|");
	pass(LCD_HOLD_MS);
	say(0, "\f");
	say(1, "!");
	CHECK_STR(shown(), "cover!  it all|");
	say(0, "something else");
	pass(LCD_HOLD_MS);
	say(1, "\f\e[>w");
	CHECK_STR(shown(), "something else|");
}

TEST(a_cover_that_is_opened_over_and_over_is_seen)
{
	start("", "");
	for (unsigned int round = 0; round < 2; round++, pass(10)) {
		say(0, openings[2]);
		say(0, "alarm");
	}
	CHECK_STR(shown(), "alarm|");
}

TEST(a_cover_that_is_opened_twice_shows_no_blank)
{
	start("", "beneath");
	say(0, openings[2]);
	say(0, openings[2]);
	CHECK_STR(shown(), "beneath|");
}

static void end_own(unsigned int file)
{
	lcd_hold_end_own(&rig.screen, &files[file].window);
	pass(0);
}

TEST(a_file_ends_its_own_holds_and_no_others)
{
	start(openings[1], "old\fAAAA");
	say(1, openings[1]);
	say(1, "\fBBBB\e[>2;1;1;8w");
	end_own(0);
	end_own(2);
	CHECK_STR(shown(), "AAAA|");
	say(1, "\e[>w");
	end_own(1);
	CHECK_STR(shown(), "BBBB|");
}

TEST(the_shared_screen_holds_its_modes_and_glyphs_too)
{
	start("", "old\e[LL");
	say(0, "\f\e[LG01f;\e[?25h");
	CHECK(picture.regs.shift == 1 && !picture.cgram[0]);
	CHECK_INT(picture.regs.display, LCD_DISPLAY_ON);
	pass(1ULL << 32);
	CHECK(!picture.regs.shift && picture.cgram[0] == 0x1f);
	CHECK_INT(picture.regs.display, LCD_DISPLAY_ON | LCD_DISPLAY_CURSOR);
}

TEST(a_cover_stays_in_place_while_the_shift_is_held)
{
	start("", "0123456789ab\e[LL");
	say(1, openings[2]);
	say(1, "cover");
	pass(LCD_HOLD_MS);
	say(0, "\fABCDEFGHIJKL");
	CHECK_STR(shown(), "cover   9ab|");
	say(0, "\e[LL\e[LL");
	say(0, "\f");
	CHECK_STR(shown(), "cover   KL|");
}

#define STEPS	300

static struct {
	u64 replaced;	/* when the next write came */
	u64 cells[LCD_DDRAM_SIZE];
} states[STEPS];

/* Whether a cell has had @ch between two writes, at the time @since or later. */
static bool was_there(u64 ch, unsigned int cell, unsigned int step, u64 since)
{
	do {
		if (states[step].cells[cell] == ch)
			return true;
	} while (step-- && states[step].replaced >= since);
	return false;
}

/*
 * This is what fsync() counts on: all that is older than behind_ms is in the picture. That
 * is one hold at most, unless a later hold of another kind takes a cell over: when a cover
 * closes, or a full clear follows a window's. Only even seeds mix the kinds.
 */
TEST(each_cell_is_from_between_two_writes_and_no_older_than_is_said)
{
	static const char *const pieces[] = {
		"\e[>2;3;1;9;2w", "\e[>1;1;;;2w", "\f", "\f", "\e[H\e[J", "\e[>1;1;1;8w",
		"\e[>1;5;2;9w", "\e[>w", "\e[>w", "\n", "\e[H", "%u", "%u", "%u", "\e[LL", "\e[LR",
	};
	unsigned int seed, step, i, piece;
	char text[100], *at;
	u64 now, since;
	u32 ms, left;

	for (seed = 1; seed <= 300; seed++) {
		start("", "");
		random_seed(seed);
		for (i = 0; i < FILES && seed % 2; i++) {
			say(i, seed % 4 == 1 ? "" : pieces[5 + i % 2]);
			files[i].window.fixed = true;
		}
		for (now = 3 * LCD_HOLD_MS, step = 0; step < STEPS; step++, now += ms) {
			check_context("seed %u, step %u", seed, step);
			for (at = text, i = step ? 1 + random_below(4) : 0, *at = 0; i; i--) {
				piece = 2 * (seed % 2) + random_below(ARRAY_SIZE(pieces) - 2);
				at += sprintf(at, pieces[piece], random_below(99999));
			}
			say(random_below(FILES), text);
			rig_frame(&rig);
			memcpy(states[step].cells, rig.picture.cells, sizeof(states[0].cells));

			ms = random_below(4) ? random_below(20) : random_below(70);
			left = pass(ms);
			states[step].replaced = now + ms;
			since = left ? now + ms - behind_ms : ~0ULL;
			CHECK(behind_ms <= LCD_HOLD_MS * (seed % 2 ? 1 : 3));
			for (i = 0; i < LCD_DDRAM_SIZE; i++)
				CHECK(was_there(picture.cells[i], i, step, since));
		}
	}
}
