/* SPDX-License-Identifier: GPL-2.0 */
/* Pictures of Cyrillic, Greek and Hebrew letters that have no twin. */
#ifndef LCD_GLYPHS_ALPHABETS_H
#define LCD_GLYPHS_ALPHABETS_H

#include "charset/strip.h"

extern const struct lcd_strip lcd_glyphs_cyrillic[];
extern const struct lcd_strip lcd_glyphs_greek[];
extern const struct lcd_strip lcd_glyphs_hebrew[];

#endif
