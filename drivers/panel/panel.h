/* SPDX-License-Identifier: GPL-2.0 */
/* One panel: the locks and the work that carry the wanted state to the glass. */
#ifndef LCD_PANEL_H
#define LCD_PANEL_H

#include <linux/kref.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "controller/controller.h"
#include "panel/backlight.h"
#include "screen/render.h"

enum lcd_panel_phase {
	LCD_PANEL_ASLEEP,	/* before the first frame, or suspended */
	LCD_PANEL_RUNNING,
	LCD_PANEL_GONE,		/* unbound or shut down; only the memory is left */
};

/**
 * struct lcd_panel - one panel
 * @kref: held by the device while it is bound, and by each open file
 * @config: constant
 * @phase: changes under both locks, so either is enough to read it
 * @lock: guards the fields from @screen to @refresh_ms, and every file's parser
 * @screen: the wanted state
 * @slots: the automatic glyphs of the last frame
 * @light: the backlight; it changes under @bus_lock too, as it may share an
 *	expander with the bus
 * @dirty: @screen has changed since the last frame
 * @park: the next frame sets the address counter even if the cursor is hidden
 * @flashing: the backlight is on for a while, whatever @screen says
 * @refresh_ms: period of self-repair, or 0
 * @bus_lock: guards the fields from @glass to @repairs; taken before @lock
 * @glass: the shown state and the bus
 * @repairs: how often reading back has found the panel wrong
 * @frame_work: sends a frame
 * @refresh_work: repairs
 * @flash_work: ends a flash
 */
struct lcd_panel {
	struct kref kref;
	struct lcd_config config;
	enum lcd_panel_phase phase;

	struct mutex lock;	/* never held across a frame */
	struct lcd_screen screen;
	struct lcd_slots slots;
	struct lcd_light light;
	bool dirty;
	bool park;
	bool flashing;
	u32 refresh_ms;

	struct mutex bus_lock;	/* its owner is the one who plays the bus */
	struct lcd_glass glass;
	unsigned long repairs;

	struct work_struct frame_work;
	struct delayed_work refresh_work;
	struct delayed_work flash_work;
};

/* Life cycle, in panel.c */
struct lcd_panel *lcd_panel_new(const struct lcd_config *config);
void lcd_panel_put(struct lcd_panel *panel);
int lcd_panel_wake(struct lcd_panel *panel, bool first);
void lcd_panel_suspend(struct lcd_panel *panel);
void lcd_panel_stop(struct lcd_panel *panel);

/* Locks, in panel.c. They fail if the panel is gone or the caller is killed. */
int lcd_panel_lock(struct lcd_panel *panel);
void lcd_panel_unlock(struct lcd_panel *panel, bool changed);
int lcd_panel_lock_bus(struct lcd_panel *panel);

/* With no lock held, in panel.c */
int lcd_panel_sync(struct lcd_panel *panel);
int lcd_panel_set_refresh(struct lcd_panel *panel, u32 ms);

/* With @lock held, in panel.c */
u32 lcd_panel_backlight(const struct lcd_panel *panel);
int lcd_panel_set_backlight(struct lcd_panel *panel, u32 level);

/* With @bus_lock held, in frame.c */
int lcd_frame_send(struct lcd_panel *panel, bool park);
int lcd_frame_repair(struct lcd_panel *panel, bool force);
int lcd_frame_raw(struct lcd_panel *panel, enum lcd_op_kind kind, const u8 *bytes,
		  unsigned int count);

#endif
