// SPDX-License-Identifier: GPL-2.0
/* Sending to the controllers, and keeping track of what they then hold. */
#include <linux/device.h>

#include "controller/controller.h"
#include "screen/diff.h"

int lcd_glass_init(struct lcd_glass *glass, struct device *dev, const struct lcd_config *config)
{
	unsigned int chip;

	glass->dev = dev;
	glass->config = config;
	for (chip = 0; chip < LCD_MAX_CHIPS; chip++)
		glass->shown[chip].regs.line_len = config->geo.line_len;
	glass->bus.pins.width = config->bus_width;
	glass->bus.pins.chips = config->geo.chips;
	lcd_bus_init(&glass->bus);
	return lcd_pins_request(&glass->bus.pins, dev);
}

/* Every outcome of the bus passes through here. */
int lcd_glass_result(struct lcd_glass *glass, int err)
{
	if (!err)
		return 0;
	dev_err_ratelimited(glass->dev, "GPIO transfer failed: %pe\n", ERR_PTR(err));
	glass->in_step = false;
	return -EIO;
}

/* Send the lists in @glass->ops, and empty them. */
static int lcd_glass_flush(struct lcd_glass *glass)
{
	unsigned int chip, i;
	int err;

	for (chip = 0; chip < glass->config->geo.chips; chip++)
		lcd_bus_load(&glass->bus, chip, glass->ops[chip].op, glass->ops[chip].count);
	err = lcd_bus_play(&glass->bus);

	for (chip = 0; chip < glass->config->geo.chips; chip++) {
		struct lcd_list *ops = &glass->ops[chip];

		for (i = 0; i < ops->count && !err; i++)
			lcd_chip_apply(&glass->shown[chip], ops->op[i]);
		ops->count = 0;
	}
	return lcd_glass_result(glass, err);
}

/* Send one byte to every controller. */
int lcd_glass_all(struct lcd_glass *glass, enum lcd_op_kind kind, u8 byte)
{
	unsigned int chip;

	for (chip = 0; chip < glass->config->geo.chips; chip++)
		lcd_list_add(&glass->ops[chip], kind, byte);
	return lcd_glass_flush(glass);
}

static bool lcd_glass_needs_reset(const struct lcd_glass *glass, u8 function)
{
	return !glass->in_step || (glass->shown[0].regs.function ^ function) & LCD_FUNCTION_DUTY;
}

/* Make the controllers equal @target, one for each. See lcd_diff() for the rest. */
int lcd_glass_show(struct lcd_glass *glass, const struct lcd_chip *target, u8 reused, bool park)
{
	unsigned int chip;
	int err;

	if (lcd_glass_needs_reset(glass, target->regs.function)) {
		err = lcd_glass_reset(glass, target->regs.function);
		if (err)
			return err;
	}

	for (chip = 0; chip < glass->config->geo.chips; chip++) {
		lcd_diff(&glass->shown[chip], &target[chip], reused, park, &glass->ops[chip]);
		glass->shown[chip].stale &= LCD_STALE_ADDRESS;
	}
	err = lcd_glass_flush(glass);
	lcd_bus_drain(&glass->bus);
	return err;
}

/*
 * Two controllers get the same bytes, so that they agree in everything but the
 * text. Characters and the visible cursor are for one of them.
 */
static void lcd_glass_queue(struct lcd_glass *glass, struct lcd_op op, unsigned int cursor_chip)
{
	unsigned int chip;

	for (chip = 0; chip < glass->config->geo.chips; chip++) {
		u8 byte = op.byte;

		if (chip != cursor_chip) {
			if (op.kind == LCD_OP_DATA && !glass->shown[chip].regs.in_cgram)
				continue;
			if (op.kind == LCD_OP_COMMAND && lcd_opcode(byte) == LCD_DISPLAY)
				byte &= ~LCD_DISPLAY_MARK;
		}
		lcd_list_add(&glass->ops[chip], op.kind, byte);
	}
}

/* Send a user's commands or data. */
int lcd_glass_raw(struct lcd_glass *glass, enum lcd_op_kind kind, unsigned int cursor_chip,
		  const u8 *bytes, unsigned int count)
{
	int err = 0;

	for (; count && !err; count--, bytes++) {
		u8 opcode = kind == LCD_OP_COMMAND ? lcd_opcode(*bytes) : 0;

		if (opcode == LCD_FUNCTION && lcd_glass_needs_reset(glass, *bytes)) {
			err = lcd_glass_flush(glass) ?: lcd_glass_reset(glass, *bytes & ~opcode);
			continue;
		}
		lcd_glass_queue(glass, (struct lcd_op){ kind, *bytes }, cursor_chip);
		/* On some clones Clear is much slower than the Home that was measured. */
		if (opcode == LCD_CLEAR)
			err = lcd_glass_flush(glass) ?: lcd_glass_await(glass);
	}
	return err ?: lcd_glass_flush(glass);
}
