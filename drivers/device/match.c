// SPDX-License-Identifier: GPL-2.0
/* The devices that this driver knows. */
#include <linux/module.h>

#include "controller/variant.h"
#include "device/match.h"

const struct of_device_id lcd_gpio_of_match[] = {
	{ .compatible = "hit,hd44780u", .data = &lcd_hd44780 },
	{ .compatible = "hit,hd44780", .data = &lcd_hd44780 },
	{ .compatible = "winstar,ws0010", .data = &lcd_ws0010 },
	{ }
};
MODULE_DEVICE_TABLE(of, lcd_gpio_of_match);
