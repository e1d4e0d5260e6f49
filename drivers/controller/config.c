// SPDX-License-Identifier: GPL-2.0
/* What the device tree says about a panel. */
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>
#include <linux/string_helpers.h>

#include "controller/config.h"
#include "controller/timing.h"

static const struct lcd_variant lcd_hd44780 = {
	.line_len = 40,
	.power_on_ns = 40 * NSEC_PER_MSEC,
};

/* From what other drivers do with it, not from its datasheet. */
static const struct lcd_variant lcd_ws0010 = {
	.line_len = 64,
	.power_on_ns = 500 * NSEC_PER_MSEC,
	.min_home_ns = 6200 * NSEC_PER_USEC,
	.ws0010 = true,
};

const struct of_device_id lcd_of_match[] = {
	{ .compatible = "hit,hd44780u", .data = &lcd_hd44780 },
	{ .compatible = "hit,hd44780", .data = &lcd_hd44780 },
	{ .compatible = "winstar,ws0010", .data = &lcd_ws0010 },
	{ }
};
MODULE_DEVICE_TABLE(of, lcd_of_match);

static int lcd_config_u32(struct device *dev, const char *name, bool required, u32 *value)
{
	if (!required && !device_property_present(dev, name))
		return 0;
	if (device_property_read_u32(dev, name, value))
		return dev_err_probe(dev, -EINVAL, "%s is missing or not a number\n", name);
	return 0;
}

static int lcd_config_wiring(struct lcd_config *config, struct device *dev)
{
	int data = max(gpiod_count(dev, "data"), 0);
	int enable = max(gpiod_count(dev, "enable"), 0);

	if (data != 4 && data != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios has %d lines, not 4 or 8\n", data);
	if (!enable || enable > LCD_MAX_CHIPS)
		return dev_err_probe(dev, -EINVAL, "enable-gpios has %d lines, not 1 or 2\n",
				     enable);
	config->bus_width = data;
	config->geo.chips = enable;

	config->allow_reads = device_property_read_bool(dev, "hit,allow-reads");
	if (config->allow_reads && gpiod_count(dev, "rw") <= 0)
		return dev_err_probe(dev, -EINVAL, "hit,allow-reads needs rw-gpios\n");
	return 0;
}

static int lcd_config_geometry(struct lcd_config *config, struct device *dev)
{
	struct lcd_geometry *geo = &config->geo;
	const char *problem;
	int err;

	err = lcd_config_u32(dev, "display-width-chars", true, &geo->cols) ?:
	      lcd_config_u32(dev, "display-height-chars", true, &geo->rows) ?:
	      lcd_config_u32(dev, "internal-buffer-width", false, &geo->stride);
	if (err)
		return err;
	geo->split = device_property_read_bool(dev, "hit,split-row");
	geo->line_len = config->variant->line_len;

	problem = lcd_geometry_complete(geo);
	if (problem)
		return dev_err_probe(dev, -EINVAL, "%ux%u: %s\n", geo->cols, geo->rows, problem);
	return 0;
}

static int lcd_config_times(struct lcd_config *config, struct device *dev)
{
	int err;

	config->clock_hz = LCD_CLOCK_DEFAULT_HZ;
	err = lcd_config_u32(dev, "clock-frequency", false, &config->clock_hz) ?:
	      lcd_config_u32(dev, "hit,refresh-interval-ms", false, &config->refresh_ms);
	if (err)
		return err;
	if (config->clock_hz < LCD_CLOCK_MIN_HZ || config->clock_hz > LCD_CLOCK_MAX_HZ)
		return dev_err_probe(dev, -EINVAL, "clock-frequency %u is not within %u to %u\n",
				     config->clock_hz, LCD_CLOCK_MIN_HZ, LCD_CLOCK_MAX_HZ);
	if (!lcd_refresh_valid(config->refresh_ms))
		return dev_err_probe(dev, -EINVAL,
				     "hit,refresh-interval-ms %u is not 0, nor within %u to %u\n",
				     config->refresh_ms, LCD_REFRESH_MIN_MS, LCD_REFRESH_MAX_MS);
	return 0;
}

static int lcd_config_rom(struct lcd_config *config, struct device *dev)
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

int lcd_config_read(struct lcd_config *config, struct device *dev)
{
	*config = (struct lcd_config){ .variant = device_get_match_data(dev), .rom = LCD_ROM_A00 };
	if (!config->variant)
		return dev_err_probe(dev, -ENODEV, "no compatible that this driver knows\n");

	return lcd_config_wiring(config, dev) ?: lcd_config_geometry(config, dev) ?:
	       lcd_config_times(config, dev) ?: lcd_config_rom(config, dev);
}
