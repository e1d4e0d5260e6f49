// SPDX-License-Identifier: GPL-2.0
/* The backlight. */
#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>

#include "panel/backlight.h"
#include "transport/gpio_lines.h"

int lcd_backlight_request(struct lcd_backlight *light, struct device *dev)
{
	light->dimmer = devm_of_find_backlight(dev);
	if (IS_ERR(light->dimmer))
		return dev_err_probe(dev, PTR_ERR(light->dimmer), "cannot get backlight\n");

	light->gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_HIGH);
	if (IS_ERR(light->gpio))
		return dev_err_probe(dev, PTR_ERR(light->gpio), "cannot get backlight-gpios\n");
	return 0;
}

u32 lcd_backlight_max(const struct lcd_backlight *light)
{
	return light->dimmer ? light->dimmer->props.max_brightness : !!light->gpio;
}

/* The level that the light has when it is on. */
u32 lcd_backlight_brightness(const struct lcd_backlight *light)
{
	if (light->dimmer && light->dimmer->props.brightness)
		return light->dimmer->props.brightness;
	return lcd_backlight_max(light);
}

/* A backlight device has files of its own, so ask it. */
bool lcd_backlight_is_lit(const struct lcd_backlight *light)
{
	if (light->dimmer && !backlight_get_brightness(light->dimmer))
		return false;
	return light->switched_on || (light->dimmer && !light->gpio);
}

static int lcd_backlight_dim(struct backlight_device *dimmer, bool on, u32 brightness)
{
	int ret;

	if (on && !brightness && !dimmer->props.brightness)
		brightness = U32_MAX;
	brightness = min_t(u32, brightness, dimmer->props.max_brightness);
	if (brightness) {
		ret = backlight_device_set_brightness(dimmer, brightness);
		if (ret)
			return ret;
	}
	return on ? backlight_enable(dimmer) : backlight_disable(dimmer);
}

/* A @brightness of 0 leaves the level as it is. */
int lcd_backlight_set(struct lcd_backlight *light, bool on, u32 brightness)
{
	unsigned long level = on;
	int ret;

	light->switched_on = on;
	if (IS_ENABLED(CONFIG_BACKLIGHT_CLASS_DEVICE) && light->dimmer) {
		ret = lcd_backlight_dim(light->dimmer, on, brightness);
		if (ret)
			return ret;
	}
	if (!light->gpio)
		return 0;
	return gpiod_set_array_value_cansleep(1, &light->gpio, NULL, &level);
}

/* Restore the switch, if it is on an expander that has lost its power. */
int lcd_backlight_repair(struct lcd_backlight *light)
{
	if (!lcd_line_disobeys(light->gpio, light->switched_on))
		return 0;
	return lcd_line_reclaim(light->gpio, light->switched_on);
}
