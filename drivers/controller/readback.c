// SPDX-License-Identifier: GPL-2.0
/* Reading from the controllers, and comparing them with the shown state. */
#include "controller/readback.h"

/* Returns the busy flag and the address counter, or an error. */
int lcd_readback_status(struct lcd_controller *ctl, unsigned int chip)
{
	struct lcd_op op = { .kind = LCD_OP_READ_STATUS };
	int ret;

	ret = lcd_transport_read(ctl->transport, chip, &op, 1);
	if (ret)
		return lcd_controller_result(ctl, ret);

	return op.byte;
}

/* Set the address counter, unless @seek is 0, and read into the controller's list. */
static int lcd_readback_fetch(struct lcd_controller *ctl, unsigned int chip, u8 seek,
			      unsigned int count)
{
	struct lcd_list *ops = &ctl->chips[chip].ops;
	unsigned int i;
	int ret;

	if (seek) {
		lcd_list_add(ops, LCD_OP_COMMAND, seek);
		ret = lcd_controller_flush(ctl);
		if (ret)
			return ret;
	}

	for (i = 0; i < count; i++)
		ops->op[i].kind = LCD_OP_READ_DATA;
	lcd_timing_stamp(&ctl->timing, ops->op, count);
	ret = lcd_transport_read(ctl->transport, chip, ops->op, count);
	return lcd_controller_result(ctl, ret);
}

/* Read @count bytes upwards from the address that the instruction @seek sets. */
int lcd_readback_ram(struct lcd_controller *ctl, unsigned int chip, u8 seek, u8 *bytes,
		     unsigned int count)
{
	struct lcd_chip *shown = &ctl->chips[chip].shown;
	struct lcd_regs start = shown->regs;
	bool forward = start.entry & LCD_ENTRY_INCREMENT;
	const struct lcd_op *ops = ctl->chips[chip].ops.op;
	unsigned int i;
	int ret;

	/* If the counter runs downwards, start at the top and leave the mode alone. */
	lcd_regs_command(&start, seek);
	for (i = 1; i < count && !forward; i++)
		lcd_regs_step(&start, true);

	ret = lcd_readback_fetch(ctl, chip, lcd_regs_seek(&start), count);
	for (i = 0; i < count && !ret; i++) {
		bytes[forward ? i : count - 1 - i] = ops[i].byte;
		lcd_chip_apply(shown, ops[i]);
	}
	return ret;
}

/* The checks return 0 for right, 1 for wrong, or an error. */
static int lcd_readback_check_counter(struct lcd_controller *ctl, unsigned int chip)
{
	int status = lcd_readback_status(ctl, chip);

	if (status < 0)
		return status;
	if (ctl->flag_stuck)
		status &= ~LCD_BUSY_FLAG;
	return status != lcd_regs_counter(&ctl->chips[chip].shown.regs);
}

static int lcd_readback_check_ram(struct lcd_controller *ctl, unsigned int chip, u8 seek,
				  unsigned int count)
{
	struct lcd_chip *shown = &ctl->chips[chip].shown;
	const struct lcd_op *op = ctl->chips[chip].ops.op;
	int ret = lcd_readback_fetch(ctl, chip, seek, count);

	if (ret)
		return ret;
	for (; count; count--, op++) {
		u8 addr = lcd_regs_counter(&shown->regs);

		if (shown->regs.in_cgram ? (op->byte & LCD_DOTS) != shown->cgram[addr] :
					   op->byte != shown->ddram[addr])
			return 1;
		lcd_chip_apply(shown, *op);
	}
	/* Where the counter ends up shows the entry mode and the number of lines. */
	return lcd_readback_check_counter(ctl, chip);
}

/*
 * Noise can turn one of our addresses into, say, "display off". That only shows
 * if the address was to move the counter. So each memory is read once round,
 * from a place other than where the counter was, or will go back to.
 */
static int lcd_readback_check_chip(struct lcd_controller *ctl, unsigned int chip)
{
	const struct lcd_chip *shown = &ctl->chips[chip].shown;
	u8 counter = lcd_regs_counter(&shown->regs);
	unsigned int half = shown->regs.line_len;
	int ret;

	/* First what needs no write: out of step, even an address could do harm. */
	if (!(shown->stale & LCD_STALE_ADDRESS)) {
		ret = lcd_readback_check_counter(ctl, chip);
		if (ret)
			return ret;
	}

	ret = lcd_readback_check_ram(ctl, chip, LCD_SET_DDRAM | (counter == 0 ? 1 : 0), half);
	if (ret)
		return ret;

	ret = lcd_readback_check_ram(ctl, chip, 0, half);
	if (ret)
		return ret;

	return lcd_readback_check_ram(ctl, chip, LCD_SET_CGRAM | (counter == 2 ? 3 : 2),
				      LCD_CGRAM_SIZE);
}

/* Whether the controllers differ from the shown state: 0, 1, or an error. */
int lcd_readback_check(struct lcd_controller *ctl)
{
	int ret;

	for (unsigned int chip = 0; chip < ctl->transport->chips; chip++) {
		ret = lcd_readback_check_chip(ctl, chip);
		if (ret)
			return ret;
	}
	return 0;
}
