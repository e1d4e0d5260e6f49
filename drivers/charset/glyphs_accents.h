/* SPDX-License-Identifier: GPL-2.0 */
/* Pictures of accents, and of letters as they stand under one. */
#ifndef LCD_GLYPHS_ACCENTS_H
#define LCD_GLYPHS_ACCENTS_H

#include "charset/strip.h"

extern const struct lcd_strip lcd_glyphs_marks[];
extern const struct lcd_strip lcd_glyphs_pairs[];
extern const struct lcd_strip lcd_glyphs_lowered[];

#endif
