// SPDX-License-Identifier: GPL-2.0
/* One panel: its locks, its work items and its life cycle. */
#include <linux/jiffies.h>
#include <linux/slab.h>

#include "panel/panel.h"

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
		panel->dirty = true;
		queue_work(system_long_wq, &panel->frame_work);
	}
	mutex_unlock(&panel->lock);
}

int lcd_panel_lock_bus(struct lcd_panel *panel)
{
	enum lcd_panel_phase phase;

	if (mutex_lock_killable(&panel->bus_lock))
		return -EINTR;
	phase = panel->phase;
	if (phase == LCD_PANEL_RUNNING)
		return 0;
	mutex_unlock(&panel->bus_lock);
	return phase == LCD_PANEL_GONE ? -ENODEV : -EBUSY;
}

static int lcd_panel_catch_up(struct lcd_panel *panel)
{
	bool dirty;

	mutex_lock(&panel->lock);
	dirty = panel->dirty;
	mutex_unlock(&panel->lock);
	return dirty || !panel->glass.in_step ? lcd_frame_send(panel, false) : 0;
}

/* Wait for the glass. Whoever gets the bus first sends the frame. */
int lcd_panel_sync(struct lcd_panel *panel)
{
	int err = lcd_panel_lock_bus(panel);

	if (err)
		return err;
	err = lcd_panel_catch_up(panel);
	mutex_unlock(&panel->bus_lock);
	return err;
}

static void lcd_panel_frame_work(struct work_struct *work)
{
	lcd_panel_sync(container_of(work, struct lcd_panel, frame_work));
}

static void lcd_panel_flash_work(struct work_struct *work)
{
	struct lcd_panel *panel = container_of(work, struct lcd_panel, flash_work.work);

	if (lcd_panel_lock(panel))
		return;
	/* A new flash may have started while this waited for the lock. */
	panel->flashing = delayed_work_pending(&panel->flash_work);
	lcd_panel_unlock(panel, true);
}

static void lcd_panel_arm_refresh(struct lcd_panel *panel)
{
	lockdep_assert_held(&panel->lock);

	if (panel->refresh_ms && panel->phase == LCD_PANEL_RUNNING)
		mod_delayed_work(system_long_wq, &panel->refresh_work,
				 msecs_to_jiffies(panel->refresh_ms));
	else
		cancel_delayed_work(&panel->refresh_work);
}

static void lcd_panel_refresh_work(struct work_struct *work)
{
	struct lcd_panel *panel = container_of(work, struct lcd_panel, refresh_work.work);

	if (lcd_panel_lock_bus(panel))
		return;
	/* Before the repair, so that the period does not include it. */
	mutex_lock(&panel->lock);
	lcd_panel_arm_refresh(panel);
	mutex_unlock(&panel->lock);

	lcd_frame_repair(panel, false);
	mutex_unlock(&panel->bus_lock);
}

int lcd_panel_set_refresh(struct lcd_panel *panel, u32 ms)
{
	int err = lcd_refresh_valid(ms) ? lcd_panel_lock(panel) : -EINVAL;

	if (err)
		return err;
	WRITE_ONCE(panel->refresh_ms, ms);
	lcd_panel_arm_refresh(panel);
	lcd_panel_unlock(panel, false);
	return 0;
}

u32 lcd_panel_backlight(const struct lcd_panel *panel)
{
	const struct lcd_screen *screen = &panel->screen;

	if (!screen->backlight)
		return 0;
	return min(screen->requests.brightness ?: lcd_light_brightness(&panel->light),
		   lcd_light_max(&panel->light));
}

int lcd_panel_set_backlight(struct lcd_panel *panel, u32 level)
{
	u32 max = lcd_light_max(&panel->light);

	if (!max)
		return -EOPNOTSUPP;
	if (level > max)
		return -EINVAL;
	lcd_screen_set_backlight(&panel->screen, level);
	return 0;
}

struct lcd_panel *lcd_panel_new(const struct lcd_config *config)
{
	struct lcd_panel *panel = kzalloc(sizeof(*panel), GFP_KERNEL);

	if (!panel)
		return NULL;
	kref_init(&panel->kref);
	panel->config = *config;
	panel->refresh_ms = config->refresh_ms;
	mutex_init(&panel->lock);
	mutex_init(&panel->bus_lock);
	INIT_WORK(&panel->frame_work, lcd_panel_frame_work);
	INIT_DELAYED_WORK(&panel->refresh_work, lcd_panel_refresh_work);
	INIT_DELAYED_WORK(&panel->flash_work, lcd_panel_flash_work);
	lcd_screen_init(&panel->screen, &config->geo, config->rom, config->bus_width == 8);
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

static void lcd_panel_set_phase(struct lcd_panel *panel, enum lcd_panel_phase phase)
{
	lockdep_assert_held(&panel->bus_lock);

	mutex_lock(&panel->lock);
	panel->phase = phase;
	lcd_panel_arm_refresh(panel);
	mutex_unlock(&panel->lock);
}

/*
 * Initialise and paint, at probe (@first) or resume. Reading back is no help
 * here: if the power was off, what comes back before initialisation is noise.
 */
int lcd_panel_wake(struct lcd_panel *panel, bool first)
{
	struct lcd_glass *glass = &panel->glass;
	int err = 0;

	mutex_lock(&panel->bus_lock);
	lcd_panel_set_phase(panel, LCD_PANEL_RUNNING);
	lcd_glass_power_up(glass);
	if (first)
		err = lcd_glass_reset(glass, panel->screen.regs.function) ?: lcd_glass_wipe(glass);
	if (!err)
		err = lcd_frame_send(panel, false);
	mutex_unlock(&panel->bus_lock);
	return err;
}

/* Leave the text up but dark, and the lines low, so that they feed no dead panel. */
void lcd_panel_suspend(struct lcd_panel *panel)
{
	mutex_lock(&panel->bus_lock);
	lcd_panel_set_phase(panel, LCD_PANEL_ASLEEP);
	lcd_panel_catch_up(panel);
	mutex_lock(&panel->lock);
	lcd_light_set(&panel->light, false, 0);
	mutex_unlock(&panel->lock);
	lcd_pins_rest(&panel->glass.bus.pins);
	mutex_unlock(&panel->bus_lock);
}

/* Finish what is pending. After this, nothing touches the device again. */
void lcd_panel_stop(struct lcd_panel *panel)
{
	bool running;

	mutex_lock(&panel->bus_lock);
	running = panel->phase == LCD_PANEL_RUNNING;
	lcd_panel_set_phase(panel, LCD_PANEL_GONE);

	mutex_lock(&panel->lock);
	panel->screen.requests.flash = false;
	panel->dirty |= panel->flashing;
	panel->flashing = false;
	mutex_unlock(&panel->lock);
	if (running)
		lcd_panel_catch_up(panel);
	mutex_unlock(&panel->bus_lock);

	cancel_work_sync(&panel->frame_work);
	cancel_delayed_work_sync(&panel->refresh_work);
	cancel_delayed_work_sync(&panel->flash_work);
}
