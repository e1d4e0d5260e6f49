/* SPDX-License-Identifier: GPL-2.0 */
/* The few facts about Unicode that a character display needs. */
#ifndef LCD_UNICODE_H
#define LCD_UNICODE_H

#include <linux/types.h>

#define LCD_UNKNOWN_CHAR	0xfffd
/* This private-use character and the next seven stand for codes 0 to 7. */
#define LCD_GLYPH_CHAR		0xe000

static inline bool lcd_unicode_is_flag_half(u32 ch)
{
	return ch >= 0x1f1e6 && ch <= 0x1f1ff;
}

/* The blocks that hold the parts of joined emoji. */
static inline bool lcd_unicode_is_emoji(u32 ch)
{
	return (ch >= 0x2190 && ch <= 0x2bff) || (ch >= 0x1f000 && ch <= 0x1faff);
}

u32 lcd_unicode_lookup(const u16 *pairs, u32 ch);
bool lcd_unicode_is_zero_width(u32 ch);
u32 lcd_unicode_compose(u32 base, u32 mark);
u32 lcd_unicode_normalise(u32 ch, u32 *mark);
u32 lcd_unicode_simpler(u32 ch);
unsigned int lcd_unicode_encode(u32 ch, u8 *utf8);

#endif
