// SPDX-License-Identifier: GPL-2.0
/* Numbering the panels, and registering /dev/lcdN and /dev/lcd. */
#include <linux/device.h>
#include <linux/idr.h>
#include <linux/of.h>

#include "device/file.h"
#include "device/match.h"
#include "device/miscdev.h"
#include "device/sysfs.h"
#include "panel/state.h"

static DEFINE_IDA(lcd_ida);

/* Whether @np is one of our panels, probed yet or not. */
static bool lcd_node_is_panel(struct device_node *np)
{
	return of_device_is_available(np) &&
	       (of_match_node(lcd_gpio_of_match, np) ||
		(LCD_HAS_I2C && of_match_node(lcd_i2c_of_match, np)));
}

/* Whether an alias keeps @number for one of our panels. */
static bool lcd_number_reserved(int number)
{
	struct device_node *np;

	for_each_node_with_property(np, "display-width-chars") {
		if (lcd_node_is_panel(np) && of_alias_get_id(np, "lcd") == number) {
			of_node_put(np);
			return true;
		}
	}
	return false;
}

static int lcd_number_take(struct device *dev)
{
	int ret, number = of_alias_get_id(dev->of_node, "lcd");

	if (number >= 0)
		return ida_alloc_range(&lcd_ida, number, number, GFP_KERNEL);

	for (number = 0; ; number++) {
		if (lcd_number_reserved(number))
			continue;
		ret = ida_alloc_range(&lcd_ida, number, number, GFP_KERNEL);
		if (ret != -ENOSPC)
			return ret;
	}
}

static void lcd_number_free(void *number)
{
	ida_free(&lcd_ida, (unsigned long)number);
}

/* Whether no other panel has a lower number, or will get one when it probes. */
static bool lcd_number_is_lowest(struct device *dev, int number)
{
	struct device_node *np;

	for_each_node_with_property(np, "display-width-chars") {
		/* A panel without an alias may get any number, so count it as 0. */
		if (np != dev->of_node && lcd_node_is_panel(np) &&
		    max(of_alias_get_id(np, "lcd"), 0) < number) {
			of_node_put(np);
			return false;
		}
	}
	return true;
}

static void lcd_miscdev_remove(void *misc)
{
	misc_deregister(misc);
}

static int lcd_miscdev_add(struct device *dev, struct lcd_panel *panel, const char *name, int minor)
{
	struct lcd_miscdev *node = devm_kzalloc(dev, sizeof(*node), GFP_KERNEL);
	int ret;

	if (!node || !name)
		return -ENOMEM;
	node->panel = panel;
	node->charlcd = minor == LCD_MINOR;
	node->misc.minor = minor;
	node->misc.name = name;
	node->misc.parent = dev;
	node->misc.fops = &lcd_fops;
	node->misc.groups = node->charlcd ? NULL : lcd_groups;

	ret = misc_register(&node->misc);
	if (ret)
		return ret;

	return devm_add_action_or_reset(dev, lcd_miscdev_remove, &node->misc);
}

int devm_lcd_miscdev_register(struct device *dev, struct lcd_panel *panel)
{
	int ret, number = lcd_number_take(dev);

	if (number < 0)
		return dev_err_probe(dev, number, "cannot get a number for /dev/lcdN\n");
	ret = devm_add_action_or_reset(dev, lcd_number_free, (void *)(unsigned long)number);
	if (ret)
		return ret;

	ret = lcd_miscdev_add(dev, panel, devm_kasprintf(dev, GFP_KERNEL, "lcd%d", number),
			      MISC_DYNAMIC_MINOR);
	if (ret)
		return dev_err_probe(dev, ret, "cannot register /dev/lcd%d\n", number);

	if (lcd_number_is_lowest(dev, number))
		ret = lcd_miscdev_add(dev, panel, "lcd", LCD_MINOR);
	if (ret == -EBUSY)
		dev_info(dev, "another driver or panel has /dev/lcd, going on without it\n");
	else if (ret)
		return dev_err_probe(dev, ret, "cannot register /dev/lcd\n");

	dev_info(dev, "%ux%u panel is /dev/lcd%d\n", panel->screen.geo.cols,
		 panel->screen.geo.rows, number);
	return 0;
}
