// SPDX-License-Identifier: GPL-2.0
/* Any bytes decode to valid code points, and those survive a trip through UTF-8. */
#include "charset/unicode.h"
#include "fuzz.h"

static void check_round_trip(u32 ch)
{
	struct lcd_decoder dec = { .encoding = LCD_UTF8 };
	u32 out[LCD_DECODE_MAX];
	unsigned int i, len;
	u8 utf8[4];

	CHECK(ch <= 0x10ffff && (ch < 0xd800 || ch > 0xdfff));
	len = lcd_unicode_encode(ch, utf8);
	for (i = 0; i < len; i++)
		CHECK_INT(lcd_decode(&dec, utf8[i], out), i == len - 1);
	CHECK_INT(out[0], ch);
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	struct lcd_decoder dec = {};
	u32 out[LCD_DECODE_MAX];
	size_t i, n;

	for (i = 0; i <= size; i++) {
		n = i < size ? lcd_decode(&dec, data[i], out) : lcd_decode_end(&dec, out);
		while (n--)
			check_round_trip(out[n]);
	}
	return 0;
}
