/* SPDX-License-Identifier: GPL-2.0 */
/* The backlight: a GPIO, a backlight device, both or neither. All calls may sleep. */
#ifndef LCD_LIGHT_H
#define LCD_LIGHT_H

#include <linux/types.h>

struct backlight_device;
struct device;
struct gpio_desc;

/**
 * struct lcd_light - the backlight
 * @gpio: its switch, or NULL
 * @dimmer: its backlight device, or NULL; this is what keeps the brightness
 * @on: the light is on
 * @failed: the last change may not have got through
 */
struct lcd_light {
	struct gpio_desc *gpio;
	struct backlight_device *dimmer;
	bool on;
	bool failed;
};

int lcd_light_request(struct lcd_light *light, struct device *dev);
u32 lcd_light_max(const struct lcd_light *light);
u32 lcd_light_brightness(const struct lcd_light *light);
int lcd_light_set(struct lcd_light *light, bool on, u32 brightness);

#endif
