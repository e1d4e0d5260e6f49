// SPDX-License-Identifier: GPL-2.0
/* Simulated boards, from their nodes in the device tree. */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "debugfs.h"
#include "dimmer.h"
#include "glass.h"
#include "gpio.h"
#include "i2c_bus.h"
#include "supply.h"

static struct dentry *sim_root;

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
	sim->spec.osc_hz = 270000;
	sim->spec.split = device_property_read_bool(dev, "split");
	sim->spec.oled = device_property_read_bool(dev, "oled");
	sim->spec.oled_starts_on = device_property_read_bool(dev, "oled-starts-on");
	sim->spec.switched = device_property_read_bool(dev, "switched");
	device_property_read_u32(dev, "inverted", &sim->inverted);
	device_property_read_u32(dev, "pulled-up", &sim->pulled_up);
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

	return sim_i2c_add(sim);
}

/* This runs after the shutdown of the driver, which is our consumer. */
static void sim_shutdown(struct platform_device *pdev)
{
	struct sim_device *sim = platform_get_drvdata(pdev);
	char row[17] = {};
	unsigned int col;

	if (!device_property_read_bool(sim->dev, "report-at-shutdown"))
		return;
	for (col = 0; col < sizeof(row) - 1; col++)
		row[col] = max(sim_code_at(&sim->panel, 0, col), 0);
	dev_emerg(sim->dev, "glass at shutdown: %s\n", row);
}

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "test,hd44780-sim" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_of_match);

static struct platform_driver sim_driver = {
	.probe = sim_probe,
	.shutdown = sim_shutdown,
	.driver = {
		.name = "hd44780_sim",
		.of_match_table = sim_of_match,
	},
};

static int __init sim_module_init(void)
{
	int err;

	sim_root = debugfs_create_dir("hd44780_sim", NULL);
	err = platform_driver_register(&sim_driver);
	if (err)
		debugfs_remove(sim_root);
	return err;
}
module_init(sim_module_init);

static void __exit sim_module_exit(void)
{
	platform_driver_unregister(&sim_driver);
	debugfs_remove(sim_root);
}
module_exit(sim_module_exit);

MODULE_DESCRIPTION("Simulated HD44780 panels, for tests");
MODULE_LICENSE("GPL");
