// SPDX-License-Identifier: GPL-2.0
/* /dev/lcd beside the kernel's own driver, which is built from Debian's source. */
#include "rig.h"

#define STEPS	250

/* The column as charlcd counts it, to steer round the deliberate differences. */
static unsigned int column, width;

static void load_intree(void)
{
	module_load("charlcd");
	module_load("hd44780_common");
	module_load(INTREE);
}

static char *add_text(char *at, unsigned int count)
{
	for (; count; count--) {
		int code = random_below(4) ? ' ' + random_below(95) : random_below(256);

		*at++ = code && strchr("\b\n\f\r\e", code) ? '\t' : code;
		column += column < width;
	}
	return at;
}

static char *add_glyph(char *at, unsigned int slot, unsigned int digits)
{
	at += sprintf(at, "\e[LG%u", slot);
	for (; digits; digits--)
		*at++ = "0123456789abcdefABCDEF"[random_below(22)];
	return stpcpy(at, ";");
}

/* Where rows have hidden cells, charlcd loses track of the cursor at a row's end. */
static char *add_near_cursor(char *at, bool hidden_cells)
{
	unsigned int kind = random_below(4);

	if (hidden_cells && column == width)
		at += sprintf(at, "\e[Lx%u;", --column);
	if (kind == 0) {
		column -= column > 0;
		column -= column >= width;
		return stpcpy(at, "\b");
	}
	if (kind == 1) {
		column -= column > 0;
		return stpcpy(at, "\e[Ll");
	}
	return kind == 2 ? stpcpy(at, "\e[Lk") : add_glyph(at, random_below(10), random_below(20));
}

static char *add_step(char *at, unsigned int rows)
{
	static const char *const to_column_0[] = {
		"\n", "\n", "\n", "\r", "\e[H", "\f", "\e[2J", "\e[Lq?\n", "\e[1\e[H\n",
	};
	static const char *const other[] = {
		"\e[Lx;", "\e[Lxy1;", "\e[Ly1z;", "\e[31m01234567890123456789",
		"\e[Lx000000000000000000001",
	};

	switch (random_below(12)) {
	case 0:
	case 1:
		column = 0;
		return stpcpy(at, to_column_0[random_below(ARRAY_SIZE(to_column_0))]);
	case 2:
	case 3:
		return at + sprintf(at, "\e[L%c", "DDDdCcBb+-LRLR"[random_below(14)]);
	case 4:
		column = random_below(8) ? random_below(width + 3) : random_below(50);
		return at + sprintf(at, "\e[Ly%ux%u;", random_below(rows == 4 ? 9 : rows), column);
	case 5:
	case 6:
		return add_near_cursor(at, rows <= 2);
	case 7:
		column += column < width;
		return stpcpy(at, "\e[Lr");
	case 8:
		return stpcpy(at, other[random_below(ARRAY_SIZE(other))]);
	default:
		return add_text(at, 1 + random_below(12));
	}
}

static char *add_any(char *at, unsigned int step, unsigned int rows)
{
	unsigned int slot;

	/* Out of the states that the two drivers start in, and with CGRAM defined. */
	if (step % 125 == 0) {
		column = 0;
		at = stpcpy(at, "\e[LI\e[H");
		for (slot = 0; slot < 8; slot++)
			at = add_glyph(at, slot, 16);
		return at;
	}
	if (step % 50 == 20) {
		column = 0;
		return add_text(stpcpy(at, step % 100 == 20 ? "\f\e[Ln\e[LF" : "\f\e[Ln"), 6);
	}
	if (step % 50 == 21)
		return stpcpy(at, rows > 1 ? "\e[Lf\e[LN" : "\e[Lf");
	return add_step(at, rows);
}

static const char *describe(const struct sim_panel *panel)
{
	const struct sim_chip *chip = panel->chip;
	unsigned int i, dots = 0;

	for (i = 0; i < sizeof(chip->cgram); i++)
		dots = dots * 33 + (chip->cgram[i] & 0x1f);
	return text("%s cursor %s%d%d lines %d font %d light %d glyphs %x", view_glass(panel),
		    view_cursor(panel), chip->cursor, chip->blink, chip->two_lines, chip->big_font,
		    lit(panel), dots);
}

static void compare(const char *name, unsigned int seed)
{
	static char theirs[STEPS][512];
	unsigned int step, ours, rows;
	char bytes[512];

	load_intree();
	for (ours = 0; ours < 2; ours++) {
		use(name);
		OK(bind_to(ours ? DRIVER : INTREE, name));
		/* Its backlight flashes at load. */
		sleep_ms(ours ? 0 : 5000);
		lcd = open("/dev/lcd", O_WRONLY | O_SYNC);
		width = look()->spec.cols;
		rows = look()->spec.rows;
		random_seed(seed);

		for (step = 0; step < STEPS; step++) {
			ssize_t count = add_any(bytes, step, rows) - bytes;

			check_context("%s, seed %u, step %u", name, seed, step);
			CHECK_INT(write(lcd, bytes, count), count);
			if (ours)
				CHECK_STR(describe(look()), theirs[step]);
			else
				strcpy(theirs[step], describe(look()));
		}
		if (!ours) {
			close(lcd);
			lcd = -1;
			unbind(name);
			sim("forget");
		}
		rig_finish();
	}
}

TEST(the_same_glass_on_a_16x2)
{
	compare("old_16x2", 1);
	compare("old_16x2", 2);
}

TEST(the_same_glass_on_a_20x4)
{
	compare("old_20x4", 3);
	compare("old_20x4", 4);
}

TEST(the_same_glass_on_a_16x1)
{
	compare("old_16x1", 5);
}

TEST(it_may_have_the_node)
{
	load_intree();
	use("old_16x2");
	OK(bind_to(INTREE, "old_16x2"));
	use("16x2");
	attach();
	say("ours");
	CHECK_GLASS("ours|");
	unbind("old_16x2");
	/* Its timing is not ours to answer for. */
	use("old_16x2");
	CHECK_INT(log_count("another driver or panel has /dev/lcd"), 1);
}
