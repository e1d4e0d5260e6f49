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

/**
 * struct lcd_batch - a user's bytes on their way into the lists
 * @ctl: the controllers
 * @cursor_chip: the one that has the cursor
 * @after: what each will hold once its list is sent
 */
struct lcd_batch {
	struct lcd_controller *ctl;
	unsigned int cursor_chip;
	struct lcd_chip after[LCD_MAX_CHIPS];
};

static void lcd_batch_begin(struct lcd_batch *batch)
{
	for (unsigned int chip = 0; chip < batch->ctl->transport->chips; chip++)
		batch->after[chip] = batch->ctl->chips[chip].shown;
}

static void lcd_batch_add(struct lcd_batch *batch, unsigned int chip, struct lcd_op op)
{
	lcd_list_add(&batch->ctl->chips[chip].ops, op.kind, op.byte);
	lcd_chip_apply(&batch->after[chip], op);
}

/*
 * Two controllers get the same bytes, so that they agree in everything but the
 * text. Characters and the visible cursor are for one of them.
 */
static void lcd_batch_queue(struct lcd_batch *batch, unsigned int chip, struct lcd_op op)
{
	const struct lcd_chip *after = &batch->after[chip];
	struct lcd_op seek = { LCD_OP_COMMAND, lcd_regs_seek(&after->regs) };

	if (chip != batch->cursor_chip) {
		if (op.kind == LCD_OP_DATA && !after->regs.in_cgram)
			return;
		if (op.kind == LCD_OP_COMMAND && lcd_opcode(op.byte) == LCD_DISPLAY)
			op.byte &= ~LCD_DISPLAY_MARK;
	}

	/* The user may count on the counter to wrap, which not every clone does. */
	if (after->stale & LCD_STALE_ADDRESS && (lcd_op_is_data(&op) || lcd_op_moves_cursor(&op)))
		lcd_batch_add(batch, chip, seek);
	lcd_batch_add(batch, chip, op);
}

static int lcd_batch_op(struct lcd_batch *batch, struct lcd_op op)
{
	u8 opcode = op.kind == LCD_OP_COMMAND ? lcd_opcode(op.byte) : 0;
	struct lcd_controller *ctl = batch->ctl;
	bool resync = opcode == LCD_FUNCTION && lcd_init_needed(ctl, op.byte);
	bool full = false;
	int ret;

	for (unsigned int chip = 0; chip < ctl->transport->chips && !resync; chip++) {
		lcd_batch_queue(batch, chip, op);
		full |= ctl->chips[chip].ops.count + 2 > LCD_MAX_OPS;
	}
	if (!resync && !full && opcode != LCD_CLEAR)
		return 0;

	ret = lcd_controller_flush(ctl);
	if (ret)
		return ret;

	if (resync)
		ret = lcd_init_resync(ctl, op.byte & ~opcode);
	/* On some clones Clear is much slower than the Home that was measured. */
	else if (opcode == LCD_CLEAR)
		ret = lcd_init_await(ctl);
	lcd_batch_begin(batch);
	return ret;
}

/* Send a user's commands or data. */
int lcd_update_raw(struct lcd_controller *ctl, enum lcd_op_kind kind, unsigned int cursor_chip,
		   const u8 *bytes, unsigned int count)
{
	struct lcd_batch batch = { .ctl = ctl, .cursor_chip = cursor_chip };
	unsigned int i;
	int ret;

	lcd_batch_begin(&batch);
	for (i = 0; i < count; i++) {
		ret = lcd_batch_op(&batch, (struct lcd_op){ kind, bytes[i] });
		if (ret)
			return ret;
	}
	return lcd_controller_flush(ctl);
}
