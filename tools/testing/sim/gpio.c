// SPDX-License-Identifier: GPL-2.0
/* A GPIO chip with the panel behind it: line N is pin N of enum sim_pin. */
#include <linux/delay.h>
#include <linux/module.h>
#include <linux/property.h>

#include "gpio.h"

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

int sim_gpio_add(struct sim_device *sim)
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
