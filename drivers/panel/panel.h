/* SPDX-License-Identifier: GPL-2.0 */
/* One panel: the locks and the work that carry the wanted state to the glass. */
#ifndef LCD_PANEL_H
#define LCD_PANEL_H

#include "panel/config.h"
#include "panel/state.h"

struct lcd_panel *lcd_panel_new(const struct lcd_config *config, struct lcd_controller *ctl);
void lcd_panel_put(struct lcd_panel *panel);

/* Taking a lock fails if the panel is gone or the caller is killed. */
int lcd_panel_lock(struct lcd_panel *panel);
void lcd_panel_unlock(struct lcd_panel *panel, bool changed);
int lcd_panel_lock_bus(struct lcd_panel *panel);
void lcd_panel_unlock_bus(struct lcd_panel *panel, int result);

/* With no lock held */
int lcd_panel_sync(struct lcd_panel *panel);

/* With @bus_lock held */
void lcd_panel_set_phase(struct lcd_panel *panel, enum lcd_panel_phase phase);

#endif
