// SPDX-License-Identifier: GPL-2.0
/* The properties that every panel has, whatever its wire. */
#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>
#include <linux/string_helpers.h>

#include "controller/timing.h"
#include "device/properties.h"

static int lcd_read_u32(struct device *dev, const char *name, bool required, u32 *value)
{
	if (!required && !device_property_present(dev, name))
		return 0;
	if (device_property_read_u32(dev, name, value))
		return dev_err_probe(dev, -EINVAL, "%s is missing or not a number\n", name);
	return 0;
}

/* A number within a range. If the property is absent, *@value keeps its default. */
int lcd_property_optional(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	int ret;

	ret = lcd_read_u32(dev, name, false, value);
	if (ret)
		return ret;

	if (*value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s %u is not within %u to %u\n", name, *value,
				     min, max);
	return 0;
}

static int lcd_read_geometry(struct lcd_config *config, struct device *dev)
{
	struct lcd_geometry *geo = &config->geo;
	const char *problem;
	int ret;

	ret = lcd_read_u32(dev, "display-width-chars", true, &geo->cols);
	if (ret)
		return ret;

	ret = lcd_read_u32(dev, "display-height-chars", true, &geo->rows);
	if (ret)
		return ret;

	ret = lcd_read_u32(dev, "internal-buffer-width", false, &geo->stride);
	if (ret)
		return ret;

	geo->split = device_property_read_bool(dev, "hit,split-row");
	geo->line_len = config->variant->line_len;

	problem = lcd_geometry_complete(geo);
	if (problem)
		return dev_err_probe(dev, -EINVAL, "%ux%u: %s\n", geo->cols, geo->rows, problem);
	return 0;
}

static int lcd_read_times(struct lcd_config *config, struct device *dev)
{
	int ret;

	config->clock_hz = LCD_CLOCK_DEFAULT_HZ;
	ret = lcd_property_optional(dev, "clock-frequency", LCD_CLOCK_MIN_HZ, LCD_CLOCK_MAX_HZ,
				    &config->clock_hz);
	if (ret)
		return ret;

	ret = lcd_read_u32(dev, "hit,refresh-interval-ms", false, &config->refresh_ms);
	if (ret)
		return ret;
	if (!lcd_refresh_valid(config->refresh_ms))
		return dev_err_probe(dev, -EINVAL,
				     "hit,refresh-interval-ms %u is not 0, nor within %u to %u\n",
				     config->refresh_ms, LCD_REFRESH_MIN_MS, LCD_REFRESH_MAX_MS);
	return 0;
}

static int lcd_read_rom(struct lcd_config *config, struct device *dev)
{
	const char *name = "";
	int rom;

	if (!device_property_present(dev, "hit,character-rom"))
		return 0;
	device_property_read_string(dev, "hit,character-rom", &name);
	rom = match_string(lcd_rom_names, LCD_ROMS, name);
	if (rom < 0)
		return dev_err_probe(dev, -EINVAL,
				     "hit,character-rom \"%s\" is not a00, a02 or cyrillic\n",
				     name);
	config->rom = rom;
	return 0;
}

/* Fill in @config, which has its variant, for a panel of @chips controllers. */
int lcd_properties_read(struct lcd_config *config, struct device *dev, unsigned int chips)
{
	int ret;

	config->geo.chips = chips;
	ret = lcd_read_geometry(config, dev);
	if (ret)
		return ret;

	ret = lcd_read_times(config, dev);
	if (ret)
		return ret;

	return lcd_read_rom(config, dev);
}
