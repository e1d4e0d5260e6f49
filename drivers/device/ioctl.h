/* SPDX-License-Identifier: GPL-2.0 */
/* The ioctls. */
#ifndef LCD_IOCTL_H
#define LCD_IOCTL_H

#include <linux/hd44780_lcd.h>

#include "panel/panel.h"

union lcd_ioctl_arg {
	struct hd44780_lcd_info info;
	struct hd44780_lcd_reinit reinit;
	struct hd44780_lcd_entry_mode entry;
	struct hd44780_lcd_display display;
	struct hd44780_lcd_function function;
	struct hd44780_lcd_cursor cursor;
	struct hd44780_lcd_move move;
	struct hd44780_lcd_address address;
	struct hd44780_lcd_backlight backlight;
	struct hd44780_lcd_glyph glyph;
	struct hd44780_lcd_batch batch;
	struct hd44780_lcd_status status;
	struct hd44780_lcd_read read;
};

long lcd_ioctl(struct lcd_panel *panel, unsigned int cmd, void __user *user, bool writable,
	       bool sync);

/* request.c. The argument has been copied in, and its reserved fields checked. */
int lcd_request_get(struct lcd_panel *panel, unsigned int cmd, union lcd_ioctl_arg *arg);
int lcd_request_set(struct lcd_panel *panel, unsigned int cmd, const union lcd_ioctl_arg *arg);
int lcd_request_bus(struct lcd_panel *panel, unsigned int cmd, union lcd_ioctl_arg *arg);

#endif
