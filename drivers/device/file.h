/* SPDX-License-Identifier: GPL-2.0 */
/* The file operations of /dev/lcdN and /dev/lcd. */
#ifndef LCD_FILE_H
#define LCD_FILE_H

#include <linux/miscdevice.h>

struct lcd_panel;

/**
 * struct lcd_miscdev - a device node that lcd_fops can open
 * @misc: its registration
 * @panel: the panel behind it
 * @charlcd: this is /dev/lcd, which speaks the dialect of the kernel's charlcd
 */
struct lcd_miscdev {
	struct miscdevice misc;
	struct lcd_panel *panel;
	bool charlcd;
};

extern const struct file_operations lcd_fops;

#endif
