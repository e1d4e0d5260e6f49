// SPDX-License-Identifier: GPL-2.0
/* Every instruction, at the pins, on both bus widths. */
#include "rig.h"

static void on_both_buses(void (*body)(unsigned int width))
{
	start("16x2");
	body(4);
	start("16x2_8");
	body(8);
}

#define ON_BOTH_BUSES(name)					\
	static void name##_on(unsigned int width);		\
	TEST(name)						\
	{							\
		on_both_buses(name##_on);			\
	}							\
	static void name##_on(unsigned int width)

ON_BOTH_BUSES(info)
{
	struct hd44780_lcd_info got, want = {
		.abi_version = 1, .columns = 16, .rows = 2, .controllers = 1, .line_length = 40,
		.bus_width = width, .rom = HD44780_LCD_ROM_A00, .glyph_slots = 8, .glyph_rows = 8,
		.max_backlight = 1, .caps = HD44780_LCD_CAP_BACKLIGHT,
	};

	memset(&got, 0xff, sizeof(got));
	OK(IOCTL(GET_INFO, &got));
	CHECK(!memcmp(&got, &want, sizeof(got)));
}

ON_BOTH_BUSES(clear_and_home)
{
	say("abc");
	OK(SET(SHIFT_DISPLAY, move, 2));
	CHECK_GLASS("  abc|");
	OK(IOCTL(HOME, NULL));
	say("X");
	CHECK_GLASS("Xbc|");
	OK(SET(SET_ENTRY_MODE, entry_mode, .decrement = 1));
	OK(IOCTL(CLEAR, NULL));
	CHECK_GLASS("|");
	CHECK(look()->chip[0].increment && !look()->chip[0].counter);
}

ON_BOTH_BUSES(entry_mode)
{
	OK(SET(SET_CURSOR, cursor, 0, 2));
	OK(SET(SET_ENTRY_MODE, entry_mode, .decrement = 1));
	say("abcde");
	CHECK_GLASS("cba|              ed");
	CHECK(!look()->chip[0].increment && !look()->chip[0].follow);
	CHECK_INT(GET(GET_ENTRY_MODE, entry_mode).decrement, 1);

	say("\f\e[1;16H");
	OK(SET(SET_ENTRY_MODE, entry_mode, .auto_shift = 1));
	say("typing");
	CHECK_GLASS("         typing|");
	CHECK(look()->chip[0].increment && look()->chip[0].follow);
	CHECK_INT(GET(GET_ENTRY_MODE, entry_mode).auto_shift, 1);
	CHECK_INT(GET(GET_SHIFT, move).cells, -6);
}

ON_BOTH_BUSES(display_flags)
{
	unsigned int bits;

	for (bits = 0; bits < 8; bits++) {
		struct hd44780_lcd_display got, set = { bits >> 2, bits >> 1 & 1, bits & 1 };
		const struct sim_chip *chip;

		OK(IOCTL(SET_DISPLAY, &set));
		chip = settled()->chip;
		CHECK_INT(chip->display << 2 | chip->cursor << 1 | chip->blink, bits);
		got = GET(GET_DISPLAY, display);
		CHECK(!memcmp(&got, &set, sizeof(got)));
	}
}

ON_BOTH_BUSES(cursor_and_addresses)
{
	say("COMEL");
	OK(SET(SET_ADDRESS, address, .address = 0x47));
	CHECK_INT(settled()->chip[0].counter, 0x47);
	say("6to Ano");
	CHECK_GLASS("COMEL|       6to Ano");
	CHECK_INT(GET(GET_CURSOR, cursor).row, 1);
	CHECK_INT(GET(GET_CURSOR, cursor).column, 14);

	OK(SET(MOVE_CURSOR, move, -15));
	CHECK_INT(settled()->chip[0].counter, 0x27);
	OK(SET(MOVE_CURSOR, move, 2));
	CHECK_INT(settled()->chip[0].counter, 0x41);
	CHECK_INT(GET(GET_ADDRESS, address).address, 0x41);

	OK(SET(SET_ADDRESS, address, .ram = HD44780_LCD_CGRAM, .address = 9));
	CHECK(settled()->chip[0].in_cgram && look()->chip[0].counter == 9);
	OK(raw_data("\x15"));
	CHECK_INT(GET(GET_ADDRESS, address).ram, HD44780_LCD_CGRAM);
	say("\1");
	CHECK_STR(view_glyph(settled(), 1, 1), "..... #.#.# ..... ..... ..... ..... ..... .....");
}

ON_BOTH_BUSES(all_forty_cells)
{
	say("0123456789ABCDEF");
	OK(raw_data("GHIJKLMN"));
	say("OPQRSTUVWXYZabcd");
	CHECK_GLASS("0123456789ABCDEF|");
	OK(SET(SHIFT_DISPLAY, move, -12));
	CHECK_GLASS("CDEFGHIJKLMNOPQR|");
	OK(SET(SHIFT_DISPLAY, move, -14));
	CHECK_GLASS("QRSTUVWXYZabcd01|");
	CHECK_STR(screen(), "QRSTUVWXYZabcd01|");
}

ON_BOTH_BUSES(function_set)
{
	say("one\ntwo");
	OK(SET(SET_FUNCTION, function, 1, HD44780_LCD_FONT_5X10));
	CHECK_GLASS("one|");
	CHECK(!look()->chip[0].two_lines && look()->chip[0].big_font);
	CHECK_INT(GET(GET_FUNCTION, function).font, HD44780_LCD_FONT_5X10);
	CHECK_INT(GET(GET_INFO, info).glyph_slots, 4);

	OK(SET(SET_GLYPH, glyph, .slot = 3, .rows = { 1, 0, 0, 0, 0, 0, 0, 0, 0, 2, 4 }));
	CHECK_INT(SET(SET_GLYPH, glyph, .slot = 4), EINVAL);
	say("\e[H\6");
	CHECK_STR(view_glyph(settled(), 0, 0),
		  "....# ..... ..... ..... ..... ..... ..... ..... ..... ...#. ..#..");
	CHECK_INT(GET(GET_GLYPH, glyph, 3).rows[10], 4);

	OK(SET(SET_FUNCTION, function, 2));
	CHECK_GLASS("{06}ne|two");
}

ON_BOTH_BUSES(glyphs)
{
	say("A");
	OK(SET(SET_GLYPH, glyph, .slot = 7, .rows = { 1, 2, 4, 8, 16, 31, 0, 21 }));
	say("B\7");
	CHECK_GLASS("AB{07}|");
	CHECK_STR(view_glyph(look(), 0, 2), "....# ...#. ..#.. .#... #.... ##### ..... #.#.#");
	CHECK_INT(GET(GET_GLYPH, glyph, 7).rows[7], 21);
	CHECK_INT(GET(GET_GLYPH, glyph, 7).owner, HD44780_LCD_GLYPH_USER);

	/* In place: one row of CGRAM, and no cell. */
	sim("forget");
	OK(SET(SET_GLYPH, glyph, .slot = 7, .rows = { 1, 2, 4, 8, 16, 31, 14, 21 }));
	settled();
	CHECK_STR(wire(), "7e d0e 83 ");

	OK(SET(RELEASE_GLYPH, glyph, 7));
	CHECK_INT(GET(GET_GLYPH, glyph, 7).owner, HD44780_LCD_GLYPH_FREE);
	CHECK_STR(view_glyph(settled(), 0, 2), "..... ..... ..... ..... ..... ..... ..... .....");
}

ON_BOTH_BUSES(raw_bytes)
{
	sim("forget");
	say("a");
	OK(COMMANDS(0x14, 0x0f, 0x1c, 0x03, 0x06, 0xc2, 0x10));
	OK(raw_data("b\xe1"));
	say("c");
	CHECK_GLASS("a| b{e1}c");
	CHECK_STR(wire(), "80 d61 14 0f 1c 03 06 c2 10 d62 de1 d63 ");
	CHECK_STR(screen(), "a| bäc");

	OK(COMMANDS(0x48, 0x1c));
	OK(raw_data("\xff\x11"));
	say("\1");
	settled();
	sim("power-cycle");
	sleep_ms(50);
	OK(SET(REINIT, reinit));
	CHECK_GLASS(" a|  b{e1}c{01}");
	CHECK_STR(view_glyph(look(), 1, 5), "##### #...# ..... ..... ..... ..... ..... .....");
	CHECK_STR(view_cursor(look()), "1,6 ");
}

/* The driver sets an address after Clear, and where the cursor has left its line. */
static const char *address_after(unsigned int byte)
{
	return byte == 0x01 ? "80 " : byte == 0x10 ? "e7 " : byte == 0x17 ? "80 " : "";
}

ON_BOTH_BUSES(every_raw_instruction)
{
	unsigned int byte;

	OK(IOCTL(HOME, NULL));
	for (byte = 0; byte < 256; byte++) {
		bool function = (byte & 0xe0) == 0x20;
		bool bad = function ? !(byte & 0x10) != (width == 4) :
				      byte >= 0x80 && (byte & 0x3f) >= 40;

		check_context("%#x", byte);
		settled();
		sim("forget");
		CHECK_INT(COMMANDS(0x0c, byte), bad ? EINVAL : 0);
		if (bad)
			CHECK_STR(wire(), "");
		else if (function)
			CHECK(strstr(wire(), text(" %02x ", byte)));
		else
			CHECK_STR(wire(), text("0c %02x %s", byte, address_after(byte)));
		if (function)
			OK(COMMANDS(width == 4 ? 0x28 : 0x38));
		CHECK_STR(view_violations(look()), "");
	}
}

TEST(the_longest_batch)
{
	struct hd44780_lcd_batch batch = { .count = HD44780_LCD_MAX_BATCH };

	start("16x2");
	memset(batch.bytes, 'x', sizeof(batch.bytes));
	sim("forget");
	OK(IOCTL(RAW_DATA, &batch));
	CHECK_INT(look()->data_writes, 256);
	batch.count++;
	CHECK_INT(IOCTL(RAW_DATA, &batch), EINVAL);
}

TEST(refusals_change_nothing)
{
	int writable;

	start("16x2");
	say("kept");
	settled();
	sim("forget");

	CHECK_INT(ERRNO(ioctl(lcd, _IO(HD44780_LCD_IOC, 0x3f))), ENOTTY);
	CHECK_INT(ERRNO(ioctl(lcd, _IOW(HD44780_LCD_IOC, 0x07, int), &lcd)), ENOTTY);
	CHECK(!isatty(lcd));
	CHECK_INT(IOCTL(GET_INFO, NULL), EFAULT);
	CHECK_INT(IOCTL(RAW_DATA, NULL), EFAULT);

	CHECK_INT(SET(SET_ENTRY_MODE, entry_mode, 1, 2), EINVAL);
	CHECK_INT(SET(SET_DISPLAY, display, 0, 0, 2), EINVAL);
	CHECK_INT(SET(SET_FUNCTION, function, 0), EINVAL);
	CHECK_INT(SET(SET_FUNCTION, function, 2, HD44780_LCD_FONT_5X10), EINVAL);
	CHECK_INT(SET(SET_CURSOR, cursor, 2, 0), EINVAL);
	CHECK_INT(SET(SET_CURSOR, cursor, 0, 40), EINVAL);
	CHECK_INT(SET(MOVE_CURSOR, move, 129), EINVAL);
	CHECK_INT(SET(SHIFT_DISPLAY, move, -129), EINVAL);
	CHECK_INT(SET(SET_ADDRESS, address, .address = 0x28), EINVAL);
	CHECK_INT(SET(SET_ADDRESS, address, .address = 0x100), EINVAL);
	CHECK_INT(SET(SET_ADDRESS, address, .ram = HD44780_LCD_CGRAM, .address = 64), EINVAL);
	CHECK_INT(SET(SET_ADDRESS, address, .controller = 1), EINVAL);
	CHECK_INT(SET(SET_BACKLIGHT, backlight, 2), EINVAL);
	CHECK_INT(SET(SET_GLYPH, glyph, .slot = 8), EINVAL);
	CHECK_INT(SET(SET_GLYPH, glyph, .rows = { 1, 0x20 }), EINVAL);
	CHECK_INT(SET(SET_GLYPH, glyph, .rows = { 1, [8] = 1 }), EINVAL);
	CHECK_INT(SET(REINIT, reinit, 2), EINVAL);
	CHECK_INT(SET(SET_SETTING, setting, HD44780_LCD_SETTING_CONTRAST), EOPNOTSUPP);
	CHECK_INT(SET(GET_SETTING, setting, HD44780_LCD_SETTING_CONTRAST), EOPNOTSUPP);
	CHECK_INT(SET(SET_SETTING, setting, HD44780_LCD_SETTING_ROM, 7), EINVAL);
	CHECK_INT(SET(SET_SETTING, setting, HD44780_LCD_SETTING_REFRESH_MS, 9), EINVAL);
	CHECK_INT(SET(SET_SETTING, setting, HD44780_LCD_SETTING_TIMEOUT_S, 86401), EINVAL);
	CHECK_INT(SET(SET_SETTING, setting, HD44780_LCD_SETTING_DARK_AT_EXIT, 2), EINVAL);
	CHECK_INT(SET(SET_SETTING, setting, 6), EINVAL);
	CHECK_INT(SET(SET_WINDOW, window, 1, 0, 2, 1), EINVAL);
	CHECK_INT(SET(SET_WINDOW, window, 0, 15, 1, ~0U), EINVAL);
	CHECK_INT(SET(SET_WINDOW, window, 0, 0, 1, 0), EINVAL);
	CHECK_INT(SET(SET_WINDOW, window, 0, 0, 1, 1, 8), EINVAL);
	CHECK(access(SYSFS("contrast"), F_OK));
	CHECK_INT(SET(READ_STATUS, status), EOPNOTSUPP);
	CHECK_INT(SET(READ_RAM, read, .count = 1), EOPNOTSUPP);

	CHECK_INT(SET(REINIT, reinit, .reserved = 1), EINVAL);
	CHECK_INT(SET(SET_ENTRY_MODE, entry_mode, .reserved = { 1 }), EINVAL);
	CHECK_INT(SET(SET_DISPLAY, display, .reserved = 1), EINVAL);
	CHECK_INT(SET(SET_FUNCTION, function, 1, .reserved = { 1 }), EINVAL);
	CHECK_INT(SET(SET_CURSOR, cursor, .reserved = { 0, 1 }), EINVAL);
	CHECK_INT(SET(MOVE_CURSOR, move, .reserved = 1), EINVAL);
	CHECK_INT(SET(SET_ADDRESS, address, .reserved = 1), EINVAL);
	CHECK_INT(SET(SET_BACKLIGHT, backlight, .reserved = 1), EINVAL);
	CHECK_INT(SET(GET_GLYPH, glyph, .reserved = { 1 }), EINVAL);
	CHECK_INT(SET(RAW_COMMANDS, batch, .reserved = 1), EINVAL);
	CHECK_INT(SET(READ_RAM, read, .reserved = { 1 }), EINVAL);

	writable = lcd;
	lcd = open("/dev/lcd0", O_RDONLY);
	close(writable);
	CHECK_INT(IOCTL(CLEAR, NULL), EBADF);
	CHECK_INT(SET(SET_DISPLAY, display), EBADF);
	CHECK_INT(SET(REINIT, reinit), EBADF);
	CHECK_INT(COMMANDS(0x01), EBADF);
	CHECK_INT(GET(GET_CURSOR, cursor).column, 4);
	CHECK_INT(GET(GET_GLYPH, glyph).owner, HD44780_LCD_GLYPH_FREE);

	CHECK_GLASS("kept|");
	CHECK_INT(look()->pulses + look()->rw_rises, 0);
}

TEST(programs_of_32_and_64_bits)
{
	start("16x2");
	OK(shell(sizeof(long) == 8 ? "abi32 && abi64" : "abi32"));
	CHECK_GLASS(sizeof(long) == 8 ? "32 bits{03}|64 bits{03}" : "32 bits{03}|");
	CHECK_STR(view_glyph(look(), 0, 7), "..... ..... ..... ..... ..... ..... ..... #####");
}
