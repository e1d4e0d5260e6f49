// SPDX-License-Identifier: GPL-2.0
/* Reading from the controllers, and comparing them with the shown state. */
#include "controller/controller.h"
#include "controller/timing.h"

/* Returns the busy flag and the address counter, or an error. */
int lcd_glass_status(struct lcd_glass *glass, unsigned int chip)
{
	struct lcd_op op = { .kind = LCD_OP_READ_STATUS };

	return lcd_glass_result(glass, lcd_bus_read(&glass->bus, chip, &op, 1)) ?: op.byte;
}

/* Set the address counter, unless @seek is 0, and read into @glass->ops[chip]. */
static int lcd_glass_fetch(struct lcd_glass *glass, unsigned int chip, u8 seek, unsigned int count)
{
	struct lcd_op command = { .kind = LCD_OP_COMMAND, .byte = seek };
	struct lcd_op *ops = glass->ops[chip].op;
	unsigned int i;
	int err;

	for (i = 0; i < count; i++)
		ops[i].kind = LCD_OP_READ_DATA;
	err = lcd_bus_send(&glass->bus, chip, &command, !!seek) ?:
	      lcd_bus_read(&glass->bus, chip, ops, count);
	if (!err)
		lcd_chip_apply(&glass->shown[chip], command);
	return lcd_glass_result(glass, err);
}

/* Read @count bytes upwards from the address that the instruction @seek sets. */
int lcd_glass_read(struct lcd_glass *glass, unsigned int chip, u8 seek, u8 *bytes,
		   unsigned int count)
{
	struct lcd_chip *shown = &glass->shown[chip];
	struct lcd_regs start = shown->regs;
	bool forward = start.entry & LCD_ENTRY_INCREMENT;
	const struct lcd_op *ops = glass->ops[chip].op;
	unsigned int i;
	int err;

	/* If the counter runs downwards, start at the top and leave the mode alone. */
	lcd_regs_command(&start, seek);
	for (i = 1; i < count && !forward; i++)
		lcd_regs_step(&start, true);

	err = lcd_glass_fetch(glass, chip, lcd_regs_seek(&start), count);
	for (i = 0; i < count && !err; i++) {
		bytes[forward ? i : count - 1 - i] = ops[i].byte;
		lcd_chip_apply(shown, ops[i]);
	}
	return err;
}

/* The checks return 0 for right, 1 for wrong, or an error. */
static int lcd_glass_check_counter(struct lcd_glass *glass, unsigned int chip)
{
	int status = lcd_glass_status(glass, chip);

	if (status < 0)
		return status;
	if (glass->flag_stuck)
		status &= ~LCD_BUSY_FLAG;
	return status != lcd_regs_counter(&glass->shown[chip].regs);
}

static int lcd_glass_check_ram(struct lcd_glass *glass, unsigned int chip, u8 seek,
			       unsigned int count)
{
	struct lcd_chip *shown = &glass->shown[chip];
	const struct lcd_op *op = glass->ops[chip].op;
	int err = lcd_glass_fetch(glass, chip, seek, count);

	if (err)
		return err;
	for (; count; count--, op++) {
		u8 addr = lcd_regs_counter(&shown->regs);

		if (shown->regs.in_cgram ? (op->byte & LCD_DOTS) != shown->cgram[addr] :
					   op->byte != shown->ddram[addr])
			return 1;
		lcd_chip_apply(shown, *op);
	}
	/* Where the counter ends up shows the entry mode and the number of lines. */
	return lcd_glass_check_counter(glass, chip);
}

/*
 * Noise can turn one of our addresses into, say, "display off". That only shows
 * if the address was to move the counter. So each memory is read once round,
 * from a place other than where the counter was, or will go back to.
 */
static int lcd_glass_check_chip(struct lcd_glass *glass, unsigned int chip)
{
	const struct lcd_chip *shown = &glass->shown[chip];
	u8 counter = lcd_regs_counter(&shown->regs);
	unsigned int half = shown->regs.line_len;
	int ret = 0;

	/* First what needs no write: out of step, even an address could do harm. */
	if (!(shown->stale & LCD_STALE_ADDRESS))
		ret = lcd_glass_check_counter(glass, chip);
	return ret ?:
	       lcd_glass_check_ram(glass, chip, LCD_SET_DDRAM | (counter == 0 ? 1 : 0), half) ?:
	       lcd_glass_check_ram(glass, chip, 0, half) ?:
	       lcd_glass_check_ram(glass, chip, LCD_SET_CGRAM | (counter == 2 ? 3 : 2),
				   LCD_CGRAM_SIZE);
}

/* Whether the controllers differ from the shown state: 0, 1, or an error. */
int lcd_glass_check(struct lcd_glass *glass)
{
	unsigned int chip;
	int ret = 0;

	for (chip = 0; chip < glass->config->geo.chips && !ret; chip++)
		ret = lcd_glass_check_chip(glass, chip);
	return ret;
}
