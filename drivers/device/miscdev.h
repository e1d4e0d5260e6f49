/* SPDX-License-Identifier: GPL-2.0 */
/* The device nodes of a panel. */
#ifndef LCD_NODE_H
#define LCD_NODE_H

#include <linux/miscdevice.h>

#include "panel/panel.h"

struct lcd_node {
	struct miscdevice misc;
	struct lcd_panel *panel;
	bool legacy;		/* this is /dev/lcd */
};

extern const struct file_operations lcd_fops;		/* file.c */
extern const struct attribute_group *lcd_groups[];	/* sysfs.c */

int devm_lcd_nodes_add(struct device *dev, struct lcd_panel *panel);

#endif
