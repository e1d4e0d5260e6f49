/* SPDX-License-Identifier: GPL-2.0 */
/* The files in /sys/class/misc/lcdN. */
#ifndef LCD_SYSFS_H
#define LCD_SYSFS_H

#include <linux/sysfs.h>

extern const struct attribute_group *lcd_groups[];

#endif
