// SPDX-License-Identifier: GPL-2.0
/* One panel: its locks and its work items. */
#include <linux/jiffies.h>
#include <linux/slab.h>

#include "panel/frame.h"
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

void lcd_panel_unlock_bus(struct lcd_panel *panel)
{
	mutex_unlock(&panel->bus_lock);
}

/* Wait for the glass. Whoever gets the bus first sends the frame. */
int lcd_panel_sync(struct lcd_panel *panel)
{
	int ret = lcd_panel_lock_bus(panel);

	if (ret)
		return ret;
	ret = lcd_frame_catch_up(panel);
	lcd_panel_unlock_bus(panel);
	return ret;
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
	lcd_panel_unlock_bus(panel);
}

int lcd_panel_set_refresh(struct lcd_panel *panel, u32 ms)
{
	int ret;

	if (!lcd_refresh_valid(ms))
		return -EINVAL;

	ret = lcd_panel_lock(panel);
	if (ret)
		return ret;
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
	return min(screen->requests.brightness ?: lcd_backlight_brightness(&panel->light),
		   lcd_backlight_max(&panel->light));
}

int lcd_panel_set_backlight(struct lcd_panel *panel, u32 level)
{
	u32 max = lcd_backlight_max(&panel->light);

	if (!max)
		return -EOPNOTSUPP;
	if (level > max)
		return -EINVAL;
	lcd_screen_set_backlight(&panel->screen, level);
	return 0;
}

struct lcd_panel *lcd_panel_new(const struct lcd_config *config, struct lcd_controller *ctl)
{
	struct lcd_panel *panel = kzalloc(sizeof(*panel), GFP_KERNEL);

	if (!panel)
		return NULL;
	kref_init(&panel->kref);
	panel->ctl = ctl;
	panel->refresh_ms = config->refresh_ms;
	mutex_init(&panel->lock);
	mutex_init(&panel->bus_lock);
	INIT_WORK(&panel->frame_work, lcd_panel_frame_work);
	INIT_DELAYED_WORK(&panel->refresh_work, lcd_panel_refresh_work);
	INIT_DELAYED_WORK(&panel->flash_work, lcd_panel_flash_work);
	lcd_screen_init(&panel->screen, &config->geo, config->rom, ctl->transport->eight_bit);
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
	panel->phase = phase;
	lcd_panel_arm_refresh(panel);
	mutex_unlock(&panel->lock);
}
