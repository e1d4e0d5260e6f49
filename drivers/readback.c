// SPDX-License-Identifier: GPL-2.0
/* Reading from the controllers, and comparing them with the shown state. */
#include "glass.h"
#include "pace.h"

/* Returns the busy flag and the address counter, or an error. */
int lcd_glass_status(struct lcd_glass *glass, unsigned int chip)
{
	struct lcd_op op = { .kind = LCD_OP_READ_STATUS };

	return lcd_glass_result(glass, lcd_bus_read(&glass->bus, chip, &op, 1)) ?: op.byte;
}

/* Read @count bytes upwards from the address that the instruction @seek sets. */
int lcd_glass_read(struct lcd_glass *glass, unsigned int chip, u8 seek, u8 *bytes,
		   unsigned int count)
{
	struct lcd_chip *shown = &glass->shown[chip];
	struct lcd_regs start = shown->regs;
	bool forward = start.entry & LCD_ENTRY_INCREMENT;
	struct lcd_op *ops = glass->ops[chip].op;
	unsigned int i;
	int err;

	/* If the counter runs downwards, start at the top and leave the mode alone. */
	lcd_regs_command(&start, seek);
	for (i = 1; i < count && !forward; i++)
		lcd_regs_step(&start, true);

	ops[0] = (struct lcd_op){ .kind = LCD_OP_COMMAND, .byte = lcd_regs_seek(&start) };
	for (i = 1; i <= count; i++)
		ops[i].kind = LCD_OP_READ_DATA;
	err = lcd_bus_send(&glass->bus, chip, ops, 1) ?:
	      lcd_bus_read(&glass->bus, chip, ops + 1, count);
	if (err)
		return lcd_glass_result(glass, err);

	for (i = 0; i <= count; i++)
		lcd_chip_apply(shown, ops[i]);
	for (i = 0; i < count; i++)
		bytes[i] = ops[forward ? 1 + i : count - i].byte;
	return 0;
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
			       const u8 *expected, unsigned int count, u8 mask)
{
	u8 bytes[LCD_LINE2];
	unsigned int i;
	int err;

	err = lcd_glass_read(glass, chip, seek, bytes, count);
	if (err)
		return err;
	for (i = 0; i < count; i++)
		if ((bytes[i] & mask) != expected[i])
			return 1;
	/* Where the counter ends up shows the entry mode and the number of lines. */
	return lcd_glass_check_counter(glass, chip);
}

static int lcd_glass_check_chip(struct lcd_glass *glass, unsigned int chip)
{
	const struct lcd_chip *shown = &glass->shown[chip];
	unsigned int len = shown->regs.line_len;
	u8 second = lcd_regs_two_lines(&shown->regs) ? LCD_LINE2 : len;
	int ret = 0;

	/* First what needs no write: out of step, even an address could do harm. */
	if (!(shown->stale & LCD_STALE_ADDRESS))
		ret = lcd_glass_check_counter(glass, chip);
	return ret ?:
	       lcd_glass_check_ram(glass, chip, LCD_SET_DDRAM, shown->ddram, len, 0xff) ?:
	       lcd_glass_check_ram(glass, chip, LCD_SET_DDRAM | second, shown->ddram + second,
				   len, 0xff) ?:
	       lcd_glass_check_ram(glass, chip, LCD_SET_CGRAM, shown->cgram, LCD_CGRAM_SIZE,
				   LCD_DOTS);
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
