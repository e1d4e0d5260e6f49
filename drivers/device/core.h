/* SPDX-License-Identifier: GPL-2.0 */
/* Probe, shutdown and power management, for a panel on any bus. */
#ifndef LCD_CORE_H
#define LCD_CORE_H

#include <linux/pm.h>

struct device;
struct lcd_config;
struct lcd_transport;

extern const struct dev_pm_ops lcd_core_pm_ops;

int lcd_core_probe(struct device *dev, const struct lcd_config *config,
		   struct lcd_transport *transport);
void lcd_core_shutdown(struct device *dev);

#endif
