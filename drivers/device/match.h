/* SPDX-License-Identifier: GPL-2.0 */
/* The devices that this driver knows. */
#ifndef LCD_MATCH_H
#define LCD_MATCH_H

#include <linux/mod_devicetable.h>

/* The data of each is a struct lcd_variant. */
extern const struct of_device_id lcd_gpio_of_match[];

#endif
