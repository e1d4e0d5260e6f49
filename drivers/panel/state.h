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
#include "panel/deadline.h"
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
 * @lock: guards the fields from @screen to @dark_at_exit, and every file's parser
 * @screen: the wanted state
 * @rom: the character set that the user has named
 * @guess_logged: we have said that text which is not UTF-8 counts as Windows-1252
 * @contrast: the wanted one
 * @slots: the automatic glyphs of the last frame
 * @light: the backlight; it changes under @bus_lock too, as it may share an
 *	expander with the bus
 * @lit: the backlight was on when we last looked
 * @flash: until then it is on, whatever @screen says
 * @blink: until then it is the opposite of what it would be
 * @awake: until then a picture that does not change keeps it on
 * @digest: of the picture in the last frame
 * @hold: after a clear, frames are held back until then
 * @hold_began: when the first clear of those came
 * @hurry: somebody is waiting for the glass, so do not hold the next frame
 * @changes: counts the changes to @screen
 * @taken: the value of @changes when the last frame was taken
 * @settled: the value of @changes up to which they are on the glass, or failed
 * @error: -EIO while the last attempt has failed
 * @park: the next frame sets the address counter even if the cursor is hidden
 * @refresh_ms: period of self-repair, or 0
 * @timeout_s: how long the backlight outlasts the last change; 0 is for ever
 * @dark_at_exit: switch glass and backlight off at shutdown and unbinding
 * @bus_lock: guards the fields from @ctl to @repairs; taken before @lock
 * @ctl: the shown state and the transport; freed once the panel is gone
 * @supply: the power
 * @retry_ms: the wait before the last retry, or 0 while all is well
 * @repairs: how often reading back has found the panel wrong
 * @wait: for those who wait for @settled, @hold or @digest
 * @frame_work: sends a frame, at once or as a retry
 * @refresh_work: repairs
 * @light_work: asks for a frame when @flash, @blink or @awake runs out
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
	struct lcd_deadline flash;
	struct lcd_deadline blink;
	struct lcd_deadline awake;
	u32 digest;
	struct lcd_deadline hold;
	unsigned long hold_began;
	bool hurry;
	unsigned long changes;
	unsigned long taken;
	unsigned long settled;
	int error;
	bool park;
	u32 refresh_ms;
	u32 timeout_s;
	bool dark_at_exit;

	struct mutex bus_lock;	/* its owner is the one who plays the transport */
	struct lcd_controller *ctl;
	struct lcd_supply supply;
	u32 retry_ms;
	unsigned long repairs;

	wait_queue_head_t wait;
	struct delayed_work frame_work;
	struct delayed_work refresh_work;
	struct delayed_work light_work;
};

#endif
