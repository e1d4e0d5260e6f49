// SPDX-License-Identifier: GPL-2.0
/*
 * Holding a frame back after a clear. Scripts clear the screen and then write much
 * the same text again. If the frame waits for that, only the difference is sent.
 */
#include "panel/hold.h"

#define LCD_HOLD_MS	50
/* A second clear starts the wait again, but only up to this long after the first. */
#define LCD_MAX_HOLD_MS	100

static void lcd_hold_end(struct lcd_panel *panel)
{
	if (!panel->hold.set)
		return;
	WRITE_ONCE(panel->hold.set, false);
	wake_up_all(&panel->wait);
}

/* Call this after each change to the wanted state. */
void lcd_hold_note_change(struct lcd_panel *panel)
{
	unsigned long latest;

	if (!panel->screen.requests.hold) {
		/* In a loop, the moment after some text is a better one than any deadline. */
		if (time_after_eq(jiffies, panel->hold_began + msecs_to_jiffies(LCD_HOLD_MS)))
			lcd_hold_end(panel);
		return;
	}

	panel->screen.requests.hold = false;
	if (!panel->hold.set)
		panel->hold_began = jiffies;
	lcd_deadline_set(&panel->hold, LCD_HOLD_MS);
	latest = panel->hold_began + msecs_to_jiffies(LCD_MAX_HOLD_MS);
	if (time_after(panel->hold.at, latest))
		panel->hold.at = latest;
}

/* Somebody waits for the glass: the next frame is not held, whatever is written meanwhile. */
void lcd_hold_hurry(struct lcd_panel *panel)
{
	panel->hurry = true;
	lcd_hold_end(panel);
}

/* Return when a frame may be taken. This drops the lock while it waits. */
void lcd_hold_wait(struct lcd_panel *panel)
{
	unsigned long left, began = panel->hold_began;

	/* Do not wait for a hold that has begun since, or there would be no bound. */
	while (!panel->hurry && began == panel->hold_began &&
	       (left = lcd_deadline_left(&panel->hold))) {
		mutex_unlock(&panel->lock);
		wait_event_idle_timeout(panel->wait, !READ_ONCE(panel->hold.set), left);
		mutex_lock(&panel->lock);
	}
	panel->hurry = false;
	panel->hold.set = false;
}
