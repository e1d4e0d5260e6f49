/* SPDX-License-Identifier: GPL-2.0 */
/* Pictures of signs and symbols. */
#ifndef LCD_GLYPHS_SIGNS_H
#define LCD_GLYPHS_SIGNS_H

#include "charset/strip.h"

extern const struct lcd_strip lcd_glyphs_signs[];

#endif
