// SPDX-License-Identifier: GPL-2.0
/* Changing what the controllers hold. */
#include "controller/init.h"
#include "controller/update.h"
#include "screen/diff.h"

/* Make the controllers equal @target, one for each. See lcd_diff() for the rest. */
int lcd_update(struct lcd_controller *ctl, const struct lcd_chip *target, u8 reused, bool park)
{
	int ret;

	if (lcd_init_needed(ctl, target->regs.function)) {
		ret = lcd_init_resync(ctl, target->regs.function);
		if (ret)
			return ret;
	}

	for (unsigned int chip = 0; chip < ctl->transport->chips; chip++) {
		struct lcd_chip *shown = &ctl->chips[chip].shown;

		lcd_diff(shown, &target[chip], reused, park, &ctl->chips[chip].ops);
		shown->stale &= LCD_STALE_ADDRESS;
	}
	ret = lcd_controller_flush(ctl);
	if (ret)
		return ret;

	lcd_transport_drain(ctl->transport);
	return 0;
}

/*
 * Two controllers get the same bytes, so that they agree in everything but the
 * text. Characters and the visible cursor are for one of them.
 */
static void lcd_update_queue(struct lcd_controller *ctl, struct lcd_op op, unsigned int cursor_chip)
{
	for (unsigned int chip = 0; chip < ctl->transport->chips; chip++) {
		u8 byte = op.byte;

		if (chip != cursor_chip) {
			if (op.kind == LCD_OP_DATA && !ctl->chips[chip].shown.regs.in_cgram)
				continue;
			if (op.kind == LCD_OP_COMMAND && lcd_opcode(byte) == LCD_DISPLAY)
				byte &= ~LCD_DISPLAY_MARK;
		}
		lcd_list_add(&ctl->chips[chip].ops, op.kind, byte);
	}
}

static int lcd_update_raw_op(struct lcd_controller *ctl, struct lcd_op op, unsigned int cursor_chip)
{
	u8 opcode = op.kind == LCD_OP_COMMAND ? lcd_opcode(op.byte) : 0;
	int ret;

	if (opcode == LCD_FUNCTION && lcd_init_needed(ctl, op.byte)) {
		ret = lcd_controller_flush(ctl);
		if (ret)
			return ret;

		return lcd_init_resync(ctl, op.byte & ~opcode);
	}

	lcd_update_queue(ctl, op, cursor_chip);
	if (opcode != LCD_CLEAR)
		return 0;

	/* On some clones Clear is much slower than the Home that was measured. */
	ret = lcd_controller_flush(ctl);
	if (ret)
		return ret;

	return lcd_init_await(ctl);
}

/* Send a user's commands or data. */
int lcd_update_raw(struct lcd_controller *ctl, enum lcd_op_kind kind, unsigned int cursor_chip,
		   const u8 *bytes, unsigned int count)
{
	unsigned int i;
	int ret;

	for (i = 0; i < count; i++) {
		ret = lcd_update_raw_op(ctl, (struct lcd_op){ kind, bytes[i] }, cursor_chip);
		if (ret)
			return ret;
	}
	return lcd_controller_flush(ctl);
}
