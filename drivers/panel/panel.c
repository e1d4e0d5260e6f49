// SPDX-License-Identifier: GPL-2.0
/* One panel: its locks and its work items. */
#include <linux/jiffies.h>
#include <linux/slab.h>

#include "panel/frame.h"
#include "panel/hold.h"
#include "panel/panel.h"
#include "panel/settings.h"

#define LCD_RETRY_MIN_MS	10U
#define LCD_RETRY_MAX_MS	2000U

int lcd_panel_lock(struct lcd_panel *panel)
{
	if (mutex_lock_killable(&panel->lock))
		return -EINTR;
	if (panel->phase != LCD_PANEL_GONE)
		return 0;
	mutex_unlock(&panel->lock);
	return -ENODEV;
}

/* Changes made while a frame is on its way all go into the one after it. */
void lcd_panel_unlock(struct lcd_panel *panel, bool changed)
{
	if (changed) {
		panel->changes++;
		lcd_hold_note_change(panel);
		mod_delayed_work(system_long_wq, &panel->frame_work, 0);
	}
	mutex_unlock(&panel->lock);
}

/*
 * For a system call that has done nothing yet. The wait ends at any signal,
 * because that is how the freezer asks; the call then starts again by itself.
 */
int lcd_panel_lock_bus(struct lcd_panel *panel)
{
	enum lcd_panel_phase phase;

	/* The work item may have the bus, and be waiting for more text. */
	mutex_lock(&panel->lock);
	lcd_hold_hurry(panel);
	mutex_unlock(&panel->lock);

	if (mutex_lock_interruptible(&panel->bus_lock))
		return -ERESTARTNOINTR;

	phase = panel->phase;
	if (phase != LCD_PANEL_RUNNING) {
		mutex_unlock(&panel->bus_lock);
		return phase == LCD_PANEL_GONE ? -ENODEV : -EBUSY;
	}
	lcd_transport_set_caller(panel->ctl->transport, true);
	return 0;
}

/* The same for a work item. Returns whether the panel is running, and so locked. */
static bool lcd_panel_lock_running(struct lcd_panel *panel)
{
	mutex_lock(&panel->bus_lock);
	if (panel->phase == LCD_PANEL_RUNNING)
		return true;
	mutex_unlock(&panel->bus_lock);
	return false;
}

/* Act on the @result of using the bus: tell those who wait, and try again if need be. */
void lcd_panel_unlock_bus(struct lcd_panel *panel, int result)
{
	struct lcd_controller *ctl = panel->ctl;

	lcd_transport_set_caller(ctl->transport, false);
	mutex_lock(&panel->lock);
	if (ctl->in_step) {
		lcd_controller_recovered(ctl);
		panel->retry_ms = 0;
		panel->error = 0;
	} else if (result == -EIO) {
		panel->retry_ms = clamp(2 * panel->retry_ms, LCD_RETRY_MIN_MS, LCD_RETRY_MAX_MS);
		panel->error = result;
		if (panel->phase == LCD_PANEL_RUNNING)
			queue_delayed_work(system_long_wq, &panel->frame_work,
					   msecs_to_jiffies(panel->retry_ms));
	}

	/* A call that has given up half way leaves the repaint to the work item. */
	if (result != -ECANCELED)
		WRITE_ONCE(panel->settled, panel->taken);
	lcd_panel_unlock(panel, result == -ECANCELED);
	mutex_unlock(&panel->bus_lock);
	wake_up_all(&panel->wait);
}

static bool lcd_panel_has_settled(const struct lcd_panel *panel, unsigned long change)
{
	return (long)(READ_ONCE(panel->settled) - change) >= 0;
}

/* Wait for the glass. A signal that is not fatal does not end the wait. */
int lcd_panel_sync(struct lcd_panel *panel)
{
	unsigned long change;
	bool failing;
	int ret;

	ret = lcd_panel_lock(panel);
	if (ret)
		return ret;
	/* Do not report an old failure: have another attempt made, and wait for that. */
	failing = panel->error;
	change = panel->changes + failing;
	if (change != panel->taken)
		lcd_hold_hurry(panel);
	lcd_panel_unlock(panel, failing);

	ret = wait_event_state(panel->wait, lcd_panel_has_settled(panel, change) ||
			       READ_ONCE(panel->phase) == LCD_PANEL_GONE,
			       (TASK_KILLABLE | TASK_FREEZABLE));
	if (ret)
		return -EINTR;

	ret = lcd_panel_lock(panel);
	if (ret)
		return ret;
	ret = panel->error;
	lcd_panel_unlock(panel, false);
	return ret;
}

static void lcd_panel_frame_work(struct work_struct *work)
{
	struct lcd_panel *panel = container_of(work, struct lcd_panel, frame_work.work);

	if (lcd_panel_lock_running(panel))
		lcd_panel_unlock_bus(panel, lcd_frame_catch_up(panel));
}

static void lcd_panel_light_work(struct work_struct *work)
{
	struct lcd_panel *panel = container_of(work, struct lcd_panel, light_work.work);

	if (!lcd_panel_lock(panel))
		lcd_panel_unlock(panel, true);
}

static void lcd_panel_refresh_work(struct work_struct *work)
{
	struct lcd_panel *panel = container_of(work, struct lcd_panel, refresh_work.work);

	if (!lcd_panel_lock_running(panel))
		return;
	/* Before the repair, so that the period does not include it. */
	mutex_lock(&panel->lock);
	lcd_settings_arm_refresh(panel);
	mutex_unlock(&panel->lock);

	lcd_panel_unlock_bus(panel, lcd_frame_repair(panel, false));
}

struct lcd_panel *lcd_panel_new(const struct lcd_config *config, struct lcd_controller *ctl)
{
	struct lcd_panel *panel = kzalloc(sizeof(*panel), GFP_KERNEL);

	if (!panel)
		return NULL;
	kref_init(&panel->kref);
	panel->ctl = ctl;
	panel->refresh_ms = config->refresh_ms;
	panel->timeout_s = config->timeout_s;
	panel->dark_at_exit = config->dark_at_exit;
	mutex_init(&panel->lock);
	mutex_init(&panel->bus_lock);
	init_waitqueue_head(&panel->wait);
	INIT_DELAYED_WORK(&panel->frame_work, lcd_panel_frame_work);
	INIT_DELAYED_WORK(&panel->refresh_work, lcd_panel_refresh_work);
	INIT_DELAYED_WORK(&panel->light_work, lcd_panel_light_work);
	lcd_screen_init(&panel->screen, &config->geo, ctl->transport->eight_bit);
	panel->screen.function_unusable = config->variant->function_unusable;
	lcd_setting_set(panel, LCD_SETTING_ROM, config->rom);
	panel->contrast = config->voltage.contrast;
	ctl->voltage = config->voltage;
	return panel;
}

static void lcd_panel_free(struct kref *kref)
{
	kfree(container_of(kref, struct lcd_panel, kref));
}

void lcd_panel_put(struct lcd_panel *panel)
{
	kref_put(&panel->kref, lcd_panel_free);
}

void lcd_panel_set_phase(struct lcd_panel *panel, enum lcd_panel_phase phase)
{
	lockdep_assert_held(&panel->bus_lock);

	mutex_lock(&panel->lock);
	WRITE_ONCE(panel->phase, phase);
	lcd_settings_arm_refresh(panel);
	mutex_unlock(&panel->lock);
}
