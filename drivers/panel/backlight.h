/* SPDX-License-Identifier: GPL-2.0 */
/* The backlight: a GPIO, a backlight device, both or neither. All calls may sleep. */
#ifndef LCD_BACKLIGHT_H
#define LCD_BACKLIGHT_H

#include <linux/types.h>

struct backlight_device;
struct device;
struct gpio_desc;

/**
 * struct lcd_backlight - the backlight
 * @gpio: its switch, or NULL
 * @dimmer: its backlight device, or NULL; this is what keeps the brightness
 * @switched_on: the switch is on
 */
struct lcd_backlight {
	struct gpio_desc *gpio;
	struct backlight_device *dimmer;
	bool switched_on;
};

int lcd_backlight_request(struct lcd_backlight *light, struct device *dev);
u32 lcd_backlight_max(const struct lcd_backlight *light);
u32 lcd_backlight_brightness(const struct lcd_backlight *light);
bool lcd_backlight_is_lit(const struct lcd_backlight *light);
int lcd_backlight_set(struct lcd_backlight *light, bool on, u32 brightness);
int lcd_backlight_repair(struct lcd_backlight *light);

#endif
