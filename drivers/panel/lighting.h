/* SPDX-License-Identifier: GPL-2.0 */
/* When the backlight is on. All of this needs the panel's lock. */
#ifndef LCD_LIGHTING_H
#define LCD_LIGHTING_H

#include "panel/state.h"

u32 lcd_lighting_level(struct lcd_panel *panel);
int lcd_lighting_set_level(struct lcd_panel *panel, u32 level);
void lcd_lighting_wake(struct lcd_panel *panel);
bool lcd_lighting_hides_text(const struct lcd_panel *panel);
void lcd_lighting_stop(struct lcd_panel *panel);

/* These need the bus lock too. */
int lcd_lighting_apply(struct lcd_panel *panel);
void lcd_lighting_suspend(struct lcd_panel *panel);

#endif
