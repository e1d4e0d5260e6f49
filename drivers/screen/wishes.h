/* SPDX-License-Identifier: GPL-2.0 */
/* Which characters get the few CGRAM slots. */
#ifndef LCD_WISHES_H
#define LCD_WISHES_H

#include "screen/screen.h"

unsigned int lcd_wishes_choose(const struct lcd_screen *screen, unsigned int room, u32 *shapes);

#endif
