// SPDX-License-Identifier: GPL-2.0
/* A GPIO chip with a panel behind it: line N is pin N of enum sim_pin. */
#include <linux/backlight.h>
#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "device.h"

static struct dentry *sim_root;

static void sim_log(struct sim_panel *panel, const struct sim_event *event)
{
	struct sim_device *sim = container_of(panel, struct sim_device, panel);

	sim->log[sim->events++ % SIM_LOG_SIZE] = *event;
}

/* A new panel on the old wires, which has had its power since just now. */
void sim_renew(struct sim_device *sim)
{
	u64 now = ktime_get_ns();
	u32 levels = sim->host_levels ^ sim->inverted;

	sim_init(&sim->panel, &sim->spec, now);
	/* The pins had these levels before the power came: they are no edges. */
	sim->panel.levels = (sim->panel.levels & ~sim->host_driven) | (levels & sim->host_driven);
	sim->panel.powered = false;
	sim_drive(&sim->panel, now, levels, sim->host_driven);
	sim->panel.on_event = sim_log;
}

void sim_host_drive(struct sim_device *sim, u32 mask, u32 levels, u32 driven)
{
	unsigned long flags;
	u64 now;

	raw_spin_lock_irqsave(&sim->lock, flags);
	now = ktime_get_ns();
	sim->host_levels = (sim->host_levels & ~mask) | (levels & mask);
	sim->host_driven = (sim->host_driven & ~mask) | (driven & mask);
	sim_drive(&sim->panel, now, sim->host_levels ^ sim->inverted, sim->host_driven);
	sim->trace[sim->edges++ % SIM_TRACE_SIZE] = (struct sim_edge){ now, sim->panel.levels };
	raw_spin_unlock_irqrestore(&sim->lock, flags);
}

u32 sim_host_sense(struct sim_device *sim)
{
	unsigned long flags;
	u32 levels;

	raw_spin_lock_irqsave(&sim->lock, flags);
	levels = sim_sense(&sim->panel, ktime_get_ns()) ^ sim->inverted;
	raw_spin_unlock_irqrestore(&sim->lock, flags);
	return levels;
}

/* A chip that can sleep does, for as long as a fast SPI expander. */
static struct sim_device *sim_access(struct gpio_chip *gpio)
{
	if (gpio->can_sleep)
		usleep_range(10, 12);
	return container_of(gpio, struct sim_device, gpio);
}

static void sim_set_multiple(struct gpio_chip *gpio, unsigned long *mask, unsigned long *bits)
{
	struct sim_device *sim = sim_access(gpio);

	sim_host_drive(sim, *mask, *bits, READ_ONCE(sim->host_driven));
}

static void sim_set(struct gpio_chip *gpio, unsigned int line, int value)
{
	unsigned long mask = BIT(line), bits = value ? mask : 0;

	sim_set_multiple(gpio, &mask, &bits);
}

static int sim_get_multiple(struct gpio_chip *gpio, unsigned long *mask, unsigned long *bits)
{
	*bits = (*bits & ~*mask) | (sim_host_sense(sim_access(gpio)) & *mask);
	return 0;
}

static int sim_get(struct gpio_chip *gpio, unsigned int line)
{
	return sim_host_sense(sim_access(gpio)) >> line & 1;
}

/* As on a SoC, where it goes through pinctrl, a change of direction may sleep. */
static int sim_input(struct gpio_chip *gpio, unsigned int line)
{
	might_sleep();
	sim_host_drive(sim_access(gpio), BIT(line), 0, 0);
	return 0;
}

static int sim_output(struct gpio_chip *gpio, unsigned int line, int value)
{
	might_sleep();
	sim_host_drive(sim_access(gpio), BIT(line), value ? ~0U : 0, ~0U);
	return 0;
}

static int sim_gpio_add(struct sim_device *sim)
{
	u32 lines = SIM_POWER;

	/* Linux 6.1 has 512 GPIO numbers for all chips, so take no more than needed. */
	device_property_read_u32(sim->dev, "ngpios", &lines);
	sim->gpio = (struct gpio_chip){
		.label = dev_name(sim->dev),
		.parent = sim->dev,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = lines,
		.can_sleep = device_property_read_bool(sim->dev, "sleeps"),
		.get = sim_get,
		.get_multiple = sim_get_multiple,
		.set = sim_set,
		.set_multiple = sim_set_multiple,
		.direction_input = sim_input,
		.direction_output = sim_output,
	};
	return devm_gpiochip_add_data(sim->dev, &sim->gpio, sim);
}

static int sim_dim(struct backlight_device *backlight)
{
	struct sim_device *sim = bl_get_data(backlight);

	WRITE_ONCE(sim->brightness, backlight_get_brightness(backlight));
	return 0;
}

static int sim_dimmer_add(struct sim_device *sim)
{
	static const struct backlight_ops ops = { .update_status = sim_dim };
	struct backlight_properties props = { .type = BACKLIGHT_RAW };

	if (device_property_read_u32(sim->dev, "max-brightness", &props.max_brightness))
		return 0;
	return PTR_ERR_OR_ZERO(devm_backlight_device_register(sim->dev, dev_name(sim->dev),
							      sim->dev, sim, &ops, &props));
}

static void sim_free(void *sim)
{
	kvfree(sim);
}

static int sim_probe(struct platform_device *pdev)
{
	struct sim_device *sim = kvzalloc(sizeof(*sim), GFP_KERNEL);
	struct device *dev = &pdev->dev;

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
	sim->spec.switched = device_property_read_bool(dev, "switched");
	device_property_read_u32(dev, "inverted", &sim->inverted);
	/* Boards tie R/W low until told otherwise, if only by a resistor. */
	sim->host_driven = SIM_BIT(SIM_RW);
	sim->host_levels = sim->inverted;
	sim_renew(sim);

	return sim_debugfs_add(sim, sim_root) ?: sim_gpio_add(sim) ?: sim_dimmer_add(sim) ?:
	       sim_expander_add(sim);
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
