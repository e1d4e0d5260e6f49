// SPDX-License-Identifier: GPL-2.0
/* Panels on GPIOs: the platform driver. */
#include <linux/gpio/consumer.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "device/core.h"
#include "device/match.h"
#include "device/platform.h"
#include "device/properties.h"
#include "transport/gpio.h"

static int lcd_platform_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct lcd_transport *transport;
	struct lcd_config config = {};
	u32 settle_ns = 0;
	int ret;

	config.variant = device_get_match_data(dev);
	if (!config.variant)
		return dev_err_probe(dev, -ENODEV, "no compatible that this driver knows\n");

	/* Before any line is taken. It is the transport that objects to a wrong count. */
	ret = lcd_properties_read(&config, dev, gpiod_count(dev, "enable") > 1 ? LCD_MAX_CHIPS : 1);
	if (ret)
		return ret;

	ret = lcd_property_optional(dev, "hit,settling-time-ns", 0, LCD_MAX_SETTLE_NS, &settle_ns);
	if (ret)
		return ret;

	transport = devm_lcd_gpio_create(dev, device_property_read_bool(dev, "hit,allow-reads"),
					 settle_ns);
	if (IS_ERR(transport))
		return PTR_ERR(transport);

	return lcd_core_probe(dev, &config, transport);
}

static void lcd_platform_shutdown(struct platform_device *pdev)
{
	lcd_core_shutdown(&pdev->dev);
}

struct platform_driver lcd_platform_driver = {
	.probe = lcd_platform_probe,
	.shutdown = lcd_platform_shutdown,
	.driver = {
		.name = "hd44780_lcd",
		.of_match_table = lcd_gpio_of_match,
		.pm = pm_sleep_ptr(&lcd_core_pm_ops),
	},
};
