// SPDX-License-Identifier: GPL-2.0
/* Simulated boards, from their nodes in the device tree. */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "buttons.h"
#include "clock.h"
#include "debugfs.h"
#include "dimmer.h"
#include "ending.h"
#include "gpio.h"
#include "i2c_bus.h"
#include "spi_bus.h"
#include "supply.h"

static bool usb_bridge;
module_param(usb_bridge, bool, 0);
MODULE_PARM_DESC(usb_bridge, "Make a 20x4 backpack on a bus that no firmware describes");

static struct dentry *sim_root;
static struct platform_device *sim_bridge;

static void sim_free(void *sim)
{
	kvfree(sim);
}

static int sim_probe(struct platform_device *pdev)
{
	struct sim_device *sim = kvzalloc(sizeof(*sim), GFP_KERNEL);
	struct device *dev = &pdev->dev;
	int ret;

	if (!sim || devm_add_action_or_reset(dev, sim_free, sim))
		return -ENOMEM;
	sim->dev = dev;
	platform_set_drvdata(pdev, sim);
	raw_spin_lock_init(&sim->lock);

	if (device_property_read_u32(dev, "columns", &sim->spec.cols) ||
	    device_property_read_u32(dev, "rows", &sim->spec.rows) ||
	    device_property_read_u32(dev, "wires", &sim->spec.wires))
		return dev_err_probe(dev, -EINVAL, "needs columns, rows and wires\n");
	sim->spec.aip31068 = device_property_read_bool(dev, "aip31068");
	sim->spec.st7036 = device_property_read_bool(dev, "st7036");
	sim->spec.st7032 = device_property_read_bool(dev, "st7032") || sim->spec.st7036;
	sim->spec.us2066 = device_property_read_bool(dev, "us2066");
	sim->spec.ks0073 = device_property_read_bool(dev, "ks0073");
	sim->spec.four_lines = device_property_read_bool(dev, "four-lines");
	sim->spec.sequential = device_property_read_bool(dev, "sequential");
	sim->spec.serial = !device_property_match_string(dev, "i2c-chip", "native") ||
			   !device_property_match_string(dev, "spi-chip", "native");
	sim->spec.low_voltage = device_property_read_bool(dev, "low-voltage");
	/* Its times are those of an HD44780 at this clock; an ST7036 is as slow as it may be. */
	sim->spec.osc_hz = sim->spec.st7036 ? 350000 : sim->spec.st7032 ? 380000 : 270000;
	sim->spec.split = device_property_read_bool(dev, "split");
	sim->spec.oled = device_property_read_bool(dev, "oled");
	sim->spec.oled_starts_on = device_property_read_bool(dev, "oled-starts-on");
	sim->spec.switched = device_property_read_bool(dev, "switched");
	device_property_read_u32(dev, "inverted", &sim->inverted);
	device_property_read_u32(dev, "pulled-up", &sim->pulled_up);
	memset32(sim->port_pins, SIM_PINS, SIM_PORTS);
	sim_read_list(dev, "expander-pins", sim->port_pins, SIM_PORTS);
	/* Boards tie R/W low until told otherwise, if only by a resistor. */
	sim->host_driven = SIM_BIT(SIM_RW);
	sim->host_levels = sim->inverted;
	sim_renew(sim);

	ret = sim_debugfs_add(sim, sim_root);
	if (ret)
		return ret;

	ret = sim_gpio_add(sim);
	if (ret)
		return ret;

	ret = sim_dimmer_add(sim);
	if (ret)
		return ret;

	ret = sim_supply_add(sim);
	if (ret)
		return ret;

	ret = sim_ending_add(sim);
	if (ret)
		return ret;

	ret = sim_spi_add(sim);
	if (ret)
		return ret;

	return sim_i2c_add(sim);
}

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "test,hd44780-sim" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_of_match);

static struct platform_driver sim_driver = {
	.probe = sim_probe,
	.driver = {
		.name = "hd44780_sim",
		.of_match_table = sim_of_match,
	},
};

static struct platform_driver *const sim_drivers[] = { &sim_driver, &sim_buttons_driver };

static int sim_bridge_add(void)
{
	static const u32 pins[] = { SIM_RS, SIM_RW, SIM_E1, SIM_LIGHT, 4, 5, 6, 7 };
	static const struct property_entry properties[] = {
		PROPERTY_ENTRY_U32("columns", 20),
		PROPERTY_ENTRY_U32("rows", 4),
		PROPERTY_ENTRY_U32("wires", 4),
		PROPERTY_ENTRY_STRING("i2c-chip", "pcf8574"),
		PROPERTY_ENTRY_U32("i2c-address", 0x27),
		PROPERTY_ENTRY_U32("i2c-hz", 400000),
		PROPERTY_ENTRY_U32_ARRAY("expander-pins", pins),
		{ }
	};
	const struct platform_device_info info = {
		.name = "hd44780_sim",
		.id = PLATFORM_DEVID_NONE,
		.properties = properties,
	};

	sim_bridge = platform_device_register_full(&info);
	return PTR_ERR_OR_ZERO(sim_bridge);
}

static int __init sim_module_init(void)
{
	int err = sim_clock_init();

	if (err)
		return err;

	sim_root = debugfs_create_dir("hd44780_sim", NULL);
	err = platform_register_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
	if (!err && usb_bridge) {
		err = sim_bridge_add();
		if (err)
			platform_unregister_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
	}
	if (err) {
		debugfs_remove(sim_root);
		sim_clock_exit();
	}
	return err;
}
module_init(sim_module_init);

static void __exit sim_module_exit(void)
{
	platform_device_unregister(sim_bridge);
	platform_unregister_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
	debugfs_remove(sim_root);
	sim_clock_exit();
}
module_exit(sim_module_exit);

MODULE_DESCRIPTION("Simulated HD44780 panels, for tests");
MODULE_LICENSE("GPL");
