/* SPDX-License-Identifier: GPL-2.0 */
/* Pictures of Latin letters. */
#ifndef LCD_GLYPHS_LATIN_H
#define LCD_GLYPHS_LATIN_H

#include "charset/strip.h"

extern const struct lcd_strip lcd_glyphs_latin[];

#endif
