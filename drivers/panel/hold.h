/* SPDX-License-Identifier: GPL-2.0 */
/* Holding a frame back after a clear. This needs the panel's lock. */
#ifndef LCD_HOLD_H
#define LCD_HOLD_H

#include "panel/state.h"

void lcd_hold_note_change(struct lcd_panel *panel);
void lcd_hold_hurry(struct lcd_panel *panel);
void lcd_hold_wait(struct lcd_panel *panel);

#endif
