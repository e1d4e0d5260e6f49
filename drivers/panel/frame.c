// SPDX-License-Identifier: GPL-2.0
/*
 * Frames: a snapshot of the wanted state, taken between two writes, and sent
 * while the writers go on. All of this runs with the bus lock held.
 */
#include <linux/jiffies.h>

#include "controller/init.h"
#include "controller/readback.h"
#include "controller/update.h"
#include "panel/frame.h"

#define LCD_FLASH_MS	4000

static int lcd_frame_light(struct lcd_panel *panel)
{
	struct lcd_screen *screen = &panel->screen;
	int ret;

	if (screen->requests.flash) {
		panel->flashing = true;
		mod_delayed_work(system_long_wq, &panel->flash_work,
				 msecs_to_jiffies(LCD_FLASH_MS));
	}
	ret = lcd_backlight_set(&panel->light, screen->backlight || panel->flashing,
				screen->requests.brightness);
	if (!ret)
		screen->requests.brightness = 0;
	return lcd_controller_result(panel->ctl, ret);
}

/* With @panel->lock held too. */
void lcd_frame_take(struct lcd_panel *panel, struct lcd_frame *frame, bool park)
{
	struct lcd_screen *screen = &panel->screen;
	unsigned int chip;

	lockdep_assert_held(&panel->bus_lock);
	lockdep_assert_held(&panel->lock);

	if (screen->requests.reinit)
		panel->ctl->in_step = false;
	frame->light_err = lcd_frame_light(panel);
	frame->park = park || panel->park;
	frame->asked_for = panel->dirty || frame->park;

	lcd_slots_assign(&panel->slots, screen);
	frame->reused = panel->slots.reused;
	for (chip = 0; chip < screen->geo.chips; chip++)
		lcd_render_chip(screen, &panel->slots, chip, &frame->target[chip]);

	screen->requests.reinit = false;
	screen->requests.flash = false;
	panel->dirty = frame->light_err;
	panel->park = false;
}

int lcd_frame_show(struct lcd_panel *panel, const struct lcd_frame *frame)
{
	int ret;

	panel->ctl->unconfirmed |= frame->asked_for;
	ret = lcd_update(panel->ctl, frame->target, frame->reused, frame->park);
	if (ret)
		return ret;

	return frame->light_err;
}

/* Bring the glass up to date. With @park, the address counter too. */
int lcd_frame_send(struct lcd_panel *panel, bool park)
{
	struct lcd_frame frame;

	mutex_lock(&panel->lock);
	lcd_frame_take(panel, &frame, park);
	mutex_unlock(&panel->lock);
	return lcd_frame_show(panel, &frame);
}

/* Send a frame if the glass is behind. */
int lcd_frame_catch_up(struct lcd_panel *panel)
{
	bool dirty;

	mutex_lock(&panel->lock);
	dirty = panel->dirty;
	mutex_unlock(&panel->lock);

	if (!dirty && panel->ctl->in_step)
		return 0;
	return lcd_frame_send(panel, false);
}

/*
 * A stray or lost pulse can turn one instruction into another and leave no other
 * trace, and neither the modes nor the shift can be read. So they are sent once
 * more after any output. A shift that is sent again can go wrong again, and so
 * never counts as confirmed.
 */
static int lcd_frame_confirm(struct lcd_panel *panel)
{
	struct lcd_controller *ctl = panel->ctl;
	struct lcd_frame frame;
	int ret;

	mutex_lock(&panel->lock);
	lcd_frame_take(panel, &frame, false);
	mutex_unlock(&panel->lock);

	if (ctl->unconfirmed) {
		ret = lcd_init_home(ctl);
		if (ret)
			return ret;
	}

	ret = lcd_frame_show(panel, &frame);
	if (!frame.asked_for)
		ctl->unconfirmed = frame.target->regs.shift;
	return ret;
}

/* Repaint the panel, unless it can be read, reads back right, and not @force. */
int lcd_frame_repair(struct lcd_panel *panel, bool force)
{
	struct lcd_controller *ctl = panel->ctl;

	if (ctl->transport->can_read && ctl->in_step && !force) {
		int wrong = lcd_readback_check(ctl);

		if (wrong < 0)
			return wrong;
		if (!wrong)
			return lcd_frame_confirm(panel);
		WRITE_ONCE(panel->repairs, panel->repairs + 1);
	}
	ctl->in_step = false;
	return lcd_frame_send(panel, false);
}
