// SPDX-License-Identifier: GPL-2.0
/*
 * Frames: a snapshot of the wanted state, taken between two writes, and sent
 * while the writers go on. All of this runs with the bus lock held.
 */
#include <linux/jiffies.h>

#include "panel/panel.h"

#define LCD_FLASH_MS	4000

struct lcd_frame {
	struct lcd_chip target[LCD_MAX_CHIPS];
	u8 reused;		/* see lcd_diff() */
	bool park;
	bool asked_for;		/* by a caller, not by a refresh */
	int light_err;
};

static int lcd_frame_light(struct lcd_panel *panel)
{
	struct lcd_screen *screen = &panel->screen;
	int err;

	if (screen->requests.flash) {
		panel->flashing = true;
		mod_delayed_work(system_long_wq, &panel->flash_work,
				 msecs_to_jiffies(LCD_FLASH_MS));
	}
	err = lcd_light_set(&panel->light, screen->backlight || panel->flashing,
			    screen->requests.brightness);
	if (!err)
		screen->requests.brightness = 0;
	return lcd_glass_result(&panel->glass, err);
}

static void lcd_frame_take(struct lcd_panel *panel, struct lcd_frame *frame, bool park)
{
	struct lcd_screen *screen = &panel->screen;
	unsigned int chip;

	lockdep_assert_held(&panel->bus_lock);
	lockdep_assert_held(&panel->lock);

	if (screen->requests.reinit)
		panel->glass.in_step = false;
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

static int lcd_frame_show(struct lcd_panel *panel, const struct lcd_frame *frame)
{
	panel->glass.unconfirmed |= frame->asked_for;
	return lcd_glass_show(&panel->glass, frame->target, frame->reused, frame->park) ?:
	       frame->light_err;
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

/*
 * A stray or lost pulse can turn one instruction into another and leave no other
 * trace, and neither the modes nor the shift can be read. So they are sent once
 * more after any output. A shift that is sent again can go wrong again, and so
 * never counts as confirmed.
 */
static int lcd_frame_confirm(struct lcd_panel *panel)
{
	struct lcd_glass *glass = &panel->glass;
	struct lcd_frame frame;
	int err;

	mutex_lock(&panel->lock);
	lcd_frame_take(panel, &frame, false);
	mutex_unlock(&panel->lock);

	err = glass->unconfirmed ? lcd_glass_home(glass) : 0;
	err = err ?: lcd_frame_show(panel, &frame);
	if (!frame.asked_for)
		glass->unconfirmed = frame.target->regs.shift;
	return err;
}

/* Repaint the panel, unless it can be read, reads back right, and not @force. */
int lcd_frame_repair(struct lcd_panel *panel, bool force)
{
	struct lcd_glass *glass = &panel->glass;

	if (panel->config.allow_reads && glass->in_step && !force) {
		int wrong = lcd_glass_check(glass);

		if (wrong < 0)
			return wrong;
		if (!wrong)
			return lcd_frame_confirm(panel);
		WRITE_ONCE(panel->repairs, panel->repairs + 1);
	}
	glass->in_step = false;
	return lcd_frame_send(panel, false);
}

/* Whether the driver can follow what these instructions do. */
static bool lcd_frame_can_follow(const struct lcd_panel *panel, const u8 *bytes,
				 unsigned int count)
{
	struct lcd_regs regs = panel->screen.regs;

	for (; count; count--, bytes++) {
		switch (lcd_opcode(*bytes)) {
		case LCD_MOVE:
			if (panel->config.variant->ws0010 && *bytes != LCD_WS0010_TEXT_ON &&
			    (*bytes & LCD_MOVE_WS0010_MODE) == LCD_MOVE_WS0010_MODE)
				return false;
			break;
		case LCD_FUNCTION:
			if ((*bytes ^ regs.function) & LCD_FUNCTION_8BIT)
				return false;
			break;
		case LCD_SET_DDRAM:
			if (!lcd_regs_has_addr(&regs, *bytes & ~LCD_SET_DDRAM))
				return false;
			break;
		}
		lcd_regs_command(&regs, *bytes);
	}
	return true;
}

/* Make room for data: the row that it goes to, or the slots that it draws in. */
static void lcd_frame_prepare_data(struct lcd_screen *screen, unsigned int count)
{
	struct lcd_regs regs = screen->regs;

	if (!regs.in_cgram)
		lcd_screen_settle(screen);
	for (; count && regs.in_cgram; count--) {
		lcd_screen_define(screen, regs.cgram_addr / LCD_SLOT_SIZE, NULL, 0);
		lcd_regs_wrote(&regs);
	}
}

/*
 * Send bytes as they are, between two frames. The first brings the controllers
 * to the state that the bytes start from. The second has nothing to send unless
 * the bytes set off something that is the driver's to do, such as freeing a slot.
 */
int lcd_frame_raw(struct lcd_panel *panel, enum lcd_op_kind kind, const u8 *bytes,
		  unsigned int count)
{
	struct lcd_screen *screen = &panel->screen;
	struct lcd_frame before;
	unsigned int i, chip;

	mutex_lock(&panel->lock);
	if (kind == LCD_OP_COMMAND && !lcd_frame_can_follow(panel, bytes, count)) {
		mutex_unlock(&panel->lock);
		return -EINVAL;
	}
	if (kind == LCD_OP_DATA && count)
		lcd_frame_prepare_data(screen, count);
	lcd_frame_take(panel, &before, true);
	chip = screen->chip;
	for (i = 0; i < count; i++) {
		if (kind == LCD_OP_DATA)
			lcd_screen_data(screen, bytes[i]);
		else
			lcd_screen_command(screen, bytes[i]);
	}
	panel->dirty = true;
	mutex_unlock(&panel->lock);

	return lcd_frame_show(panel, &before) ?:
	       lcd_glass_raw(&panel->glass, kind, chip, bytes, count) ?:
	       lcd_frame_send(panel, true);
}
