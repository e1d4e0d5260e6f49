// SPDX-License-Identifier: GPL-2.0
/* What real boards, expanders and clones do, and the datasheet does not mention. */
#include "rig.h"

static void write_and_repair(void)
{
	say("Hello\nworld é");
	CHECK(!strncmp(view_glass(settled()), "Hello|world {00}", 16));
	OK(COMMANDS(0x0c));
	OK(SET(REINIT, reinit));
	CHECK(!strncmp(view_glass(settled()), "Hello|world {00}", 16));
	CHECK_STR(view_glyph(look(), 1, 6), "...#. ..#.. .###. #...# ##### #.... .###. .....");
	CHECK_STR(file_get(SYSFS("repairs")), "0");
}

static void try_board(const char *name, const char *quirk)
{
	rig_finish();
	use(name);
	check_context("%s, %s", name, quirk);
	sim("%s", quirk);
	attach();
	write_and_repair();
}

TEST(posted_writes)
{
	static const char *const names[] = { "16x2", "16x2_8", "40x4", "reads", "open_drain" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(names); i++) {
		try_board(names[i], "posted 5000");
		try_board(names[i], "posted 50000");
	}
	try_board("two_chips", "posted 0 20000");
	try_board("two_chips", "posted 20000 0");
}

TEST(slow_edges_need_a_settling_time)
{
	try_board("settling", "slow-edges 20000");
	rig_finish();

	if (getenv("HOST_CLOCK"))
		return;
	use("16x2");
	sim("slow-edges 20000");
	attach();
	CHECK(look()->violations[SIM_E_HIGH]);
	sim("forget");
}

TEST(lines_that_are_switched_by_their_direction)
{
	start("open_drain");
	write_and_repair();
	start("open_source");
	write_and_repair();
}

TEST(an_oled_under_the_plain_compatible)
{
	use("old_oled");
	/* Booting takes that long. */
	sleep_ms(500);
	attach();
	write_and_repair();
}

TEST(a_counter_that_does_not_wrap)
{
	struct hd44780_lcd_read ram;

	try_board("reads", "no-wrap");
	say("\f");
	OK(COMMANDS(0x80 | 0x26));
	OK(raw_data("abcd"));
	OK(COMMANDS(0x80 | 0x67, 0x14, 0x14));
	OK(raw_data("e"));
	OK(COMMANDS(0x04, 0x80));
	OK(raw_data("fg"));
	CHECK_GLASS(text("fe|cd|%20s|%20s", "ab", "g"));

	ram = GET(READ_RAM, read, .address = 0x26, .count = 4);
	CHECK(!memcmp(ram.bytes, "abcd", 4));
	OK(COMMANDS(0x06, 0x7f));
	OK(raw_data("\x11\x12"));
	CHECK(look()->chip[0].cgram[63] == 0x11 && look()->chip[0].cgram[0] == 0x12);
	ram = GET(READ_RAM, read, .ram = HD44780_LCD_CGRAM, .address = 63, .count = 2);
	CHECK(!memcmp(ram.bytes, "\x11\x12", 2));
	OK(SET(REINIT, reinit));
	CHECK_STR(file_get(SYSFS("repairs")), "0");
}

TEST(a_ws0010_is_told_which_rom_to_use)
{
	start("oled_cyrillic");
	say("Жук");
	CHECK_GLASS("{a3}y{ba}|");
	CHECK_INT(look()->chip[0].font_table, 2);
	say("\ec\e[LI\e[Ln\e[LNä");
	OK(SET(SET_FUNCTION, function, 2));
	CHECK_INT(settled()->chip[0].font_table, 2);

	OK(file_set(SYSFS("character_rom"), "a00"));
	CHECK_GLASS("{e1}|");
	CHECK_INT(look()->chip[0].font_table, 0);
	/* None of its tables is known to be A02, so that is served from A00's. */
	OK(file_set(SYSFS("character_rom"), "a02"));
	CHECK_GLASS("{e1}|");
	CHECK_INT(look()->chip[0].font_table, 0);
}

static void lose_expander_power(void)
{
	say("\fbefore");
	settled();
	sim("chip-reset");
	sim("power-cycle");
	sleep_ms(50);
	CHECK(!lit(look()));
	sim("forget");
}

TEST(an_expander_that_comes_back_as_inputs)
{
	start("mcp");
	lose_expander_power();
	OK(SET(REINIT, reinit, 1));
	CHECK_GLASS("before|");
	CHECK(lit(look()));

	lose_expander_power();
	refresh_every(1000);
	await_glass("before|");
	CHECK(lit(look()));
	refresh_every(0);

	lose_expander_power();
	unbind("mcp");
	attach();
	say("rebound");
	CHECK_GLASS("rebound|");
	CHECK(lit(look()));
}
