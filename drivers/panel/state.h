/* SPDX-License-Identifier: GPL-2.0 */
/* The data of one panel, and the locks that guard it. */
#ifndef LCD_STATE_H
#define LCD_STATE_H

#include <linux/kref.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "controller/controller.h"
#include "panel/backlight.h"
#include "panel/supply.h"
#include "screen/render.h"

enum lcd_panel_phase {
	LCD_PANEL_ASLEEP,	/* before the first frame, or suspended */
	LCD_PANEL_RUNNING,
	LCD_PANEL_GONE,		/* unbound or shut down; only the memory is left */
};

/**
 * struct lcd_panel - one panel
 * @kref: held by the device while it is bound, and by each open file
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
 * @bus_lock: guards the fields from @ctl to @repairs; taken before @lock
 * @ctl: the shown state and the transport; freed once the panel is gone
 * @supply: the power
 * @repairs: how often reading back has found the panel wrong
 * @frame_work: sends a frame
 * @refresh_work: repairs
 * @flash_work: ends a flash
 */
struct lcd_panel {
	struct kref kref;
	enum lcd_panel_phase phase;

	struct mutex lock;	/* never held across a frame */
	struct lcd_screen screen;
	struct lcd_slots slots;
	struct lcd_backlight light;
	bool dirty;
	bool park;
	bool flashing;
	u32 refresh_ms;

	struct mutex bus_lock;	/* its owner is the one who plays the bus */
	struct lcd_controller *ctl;
	struct lcd_supply supply;
	unsigned long repairs;

	struct work_struct frame_work;
	struct delayed_work refresh_work;
	struct delayed_work flash_work;
};

#endif
