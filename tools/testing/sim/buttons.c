// SPDX-License-Identifier: GPL-2.0
/*
 * A GPIO controller with a switch from each line to ground. An open line floats low
 * unless it has been given a pull-up. With "interrupt-controller", edges interrupt.
 */
#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/irq.h>
#include <linux/module.h>
#include <linux/property.h>

#include "buttons.h"

#define BUTTON_LINES	8
#define BOUNCE_US	300

struct sim_buttons {
	struct gpio_chip chip;
	unsigned long closed;
	unsigned long pulled_up;
	unsigned long unmasked;
	unsigned int edges[BUTTON_LINES];
};

static unsigned long sim_buttons_levels(struct sim_buttons *buttons)
{
	return READ_ONCE(buttons->pulled_up) & ~READ_ONCE(buttons->closed);
}

static int sim_buttons_get(struct gpio_chip *chip, unsigned int line)
{
	return sim_buttons_levels(gpiochip_get_data(chip)) >> line & 1;
}

static int sim_buttons_input(struct gpio_chip *chip, unsigned int line)
{
	return 0;
}

static int sim_buttons_direction(struct gpio_chip *chip, unsigned int line)
{
	return GPIO_LINE_DIRECTION_IN;
}

static int sim_buttons_config(struct gpio_chip *chip, unsigned int line, unsigned long config)
{
	struct sim_buttons *buttons = gpiochip_get_data(chip);
	enum pin_config_param param = pinconf_to_config_param(config);

	if (param != PIN_CONFIG_BIAS_PULL_UP && param != PIN_CONFIG_BIAS_PULL_DOWN)
		return -ENOTSUPP;
	assign_bit(line, &buttons->pulled_up, param == PIN_CONFIG_BIAS_PULL_UP);
	return 0;
}

static void sim_buttons_free(struct gpio_chip *chip, unsigned int line)
{
	struct sim_buttons *buttons = gpiochip_get_data(chip);

	clear_bit(line, &buttons->pulled_up);
}

static struct sim_buttons *sim_buttons_of(struct irq_data *data)
{
	return gpiochip_get_data(irq_data_get_irq_chip_data(data));
}

static void sim_buttons_mask(struct irq_data *data)
{
	clear_bit(irqd_to_hwirq(data), &sim_buttons_of(data)->unmasked);
}

static void sim_buttons_unmask(struct irq_data *data)
{
	set_bit(irqd_to_hwirq(data), &sim_buttons_of(data)->unmasked);
}

static int sim_buttons_set_type(struct irq_data *data, unsigned int type)
{
	sim_buttons_of(data)->edges[irqd_to_hwirq(data)] = type;
	return 0;
}

static const struct irq_chip sim_buttons_irq_chip = {
	.name = "buttons",
	.irq_mask = sim_buttons_mask,
	.irq_unmask = sim_buttons_unmask,
	.irq_set_type = sim_buttons_set_type,
	.flags = IRQCHIP_IMMUTABLE,
	GPIOCHIP_IRQ_RESOURCE_HELPERS,
};

static void sim_buttons_move(struct sim_buttons *buttons, unsigned long closed)
{
	unsigned long line, after, before = sim_buttons_levels(buttons), changed;

	WRITE_ONCE(buttons->closed, closed);
	after = sim_buttons_levels(buttons);
	changed = (before ^ after) & READ_ONCE(buttons->unmasked);
	for_each_set_bit(line, &changed, BUTTON_LINES) {
		bool rose = after & BIT(line);

		if (buttons->edges[line] & (rose ? IRQ_TYPE_EDGE_RISING : IRQ_TYPE_EDGE_FALLING))
			generic_handle_domain_irq_safe(buttons->chip.irq.domain, line);
	}
}

/* "MASK [BOUNCES]": close these switches and open the others, after so many false starts. */
static ssize_t closed_store(struct device *dev, struct device_attribute *attr, const char *text,
			    size_t count)
{
	struct sim_buttons *buttons = dev_get_drvdata(dev);
	unsigned long before = buttons->closed;
	unsigned int closed, bounces = 0;

	if (sscanf(text, "%i %u", &closed, &bounces) < 1)
		return -EINVAL;
	for (unsigned int i = 0; i < 2 * bounces; i++) {
		sim_buttons_move(buttons, i % 2 ? before : closed);
		usleep_range(BOUNCE_US, BOUNCE_US + 10);
	}
	sim_buttons_move(buttons, closed);
	return count;
}
static DEVICE_ATTR_WO(closed);

static struct attribute *sim_buttons_attrs[] = { &dev_attr_closed.attr, NULL };
ATTRIBUTE_GROUPS(sim_buttons);

static int sim_buttons_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim_buttons *buttons = devm_kzalloc(dev, sizeof(*buttons), GFP_KERNEL);

	if (!buttons)
		return -ENOMEM;
	platform_set_drvdata(pdev, buttons);
	buttons->chip = (struct gpio_chip){
		.label = dev_name(dev),
		.parent = dev,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = BUTTON_LINES,
		.get = sim_buttons_get,
		.get_direction = sim_buttons_direction,
		.direction_input = sim_buttons_input,
		.set_config = sim_buttons_config,
		.free = sim_buttons_free,
	};
	if (device_property_read_bool(dev, "interrupt-controller")) {
		gpio_irq_chip_set_chip(&buttons->chip.irq, &sim_buttons_irq_chip);
		buttons->chip.irq.handler = handle_simple_irq;
	}
	return devm_gpiochip_add_data(dev, &buttons->chip, buttons);
}

static const struct of_device_id sim_buttons_of_match[] = {
	{ .compatible = "test,buttons" },
	{ }
};

struct platform_driver sim_buttons_driver = {
	.probe = sim_buttons_probe,
	.driver = {
		.name = "sim_buttons",
		.of_match_table = sim_buttons_of_match,
		.dev_groups = sim_buttons_groups,
	},
};
