/* SPDX-License-Identifier: GPL-2.0 */
/* The transport for a panel on GPIOs. */
#ifndef LCD_GPIO_H
#define LCD_GPIO_H

#include <linux/types.h>

#define LCD_MAX_SETTLE_NS	100000

struct device;
struct lcd_transport;

struct lcd_transport *devm_lcd_gpio_create(struct device *dev, bool allow_reads, u32 settle_ns);

#endif
