/* SPDX-License-Identifier: GPL-2.0 */
/* The data of one panel, and the locks that guard it. */
#ifndef LCD_STATE_H
#define LCD_STATE_H

#include <linux/kref.h>
#include <linux/mutex.h>
#include <linux/wait.h>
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
 * @rom: the character set that the user has named
 * @guess_logged: we have said that text which is not UTF-8 counts as Windows-1252
 * @contrast: the wanted one
 * @slots: the automatic glyphs of the last frame
 * @light: the backlight; it changes under @bus_lock too, as it may share an
 *	expander with the bus
 * @lit: the backlight was on when we last looked
 * @flashing: it is on for a while, whatever @screen says
 * @changes: counts the changes to @screen
 * @taken: the value of @changes when the last frame was taken
 * @settled: the value of @changes up to which they are on the glass, or failed
 * @error: -EIO while the last attempt has failed
 * @park: the next frame sets the address counter even if the cursor is hidden
 * @refresh_ms: period of self-repair, or 0
 * @bus_lock: guards the fields from @ctl to @repairs; taken before @lock
 * @ctl: the shown state and the transport; freed once the panel is gone
 * @supply: the power
 * @retry_ms: the wait before the last retry, or 0 while all is well
 * @repairs: how often reading back has found the panel wrong
 * @wait: for those who wait for @settled
 * @frame_work: sends a frame, at once or as a retry
 * @refresh_work: repairs
 * @flash_work: ends a flash
 */
struct lcd_panel {
	struct kref kref;
	enum lcd_panel_phase phase;

	struct mutex lock;	/* never held across a frame */
	struct lcd_screen screen;
	enum lcd_rom rom;
	bool guess_logged;
	u8 contrast;
	struct lcd_slots slots;
	struct lcd_backlight light;
	bool lit;
	bool flashing;
	unsigned long changes;
	unsigned long taken;
	unsigned long settled;
	int error;
	bool park;
	u32 refresh_ms;

	struct mutex bus_lock;	/* its owner is the one who plays the transport */
	struct lcd_controller *ctl;
	struct lcd_supply supply;
	u32 retry_ms;
	unsigned long repairs;

	wait_queue_head_t wait;
	struct delayed_work frame_work;
	struct delayed_work refresh_work;
	struct delayed_work flash_work;
};

#endif
