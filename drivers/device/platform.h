/* SPDX-License-Identifier: GPL-2.0 */
/* Panels on GPIOs: the platform driver. */
#ifndef LCD_PLATFORM_H
#define LCD_PLATFORM_H

#include <linux/platform_device.h>

extern struct platform_driver lcd_platform_driver;

#endif
