// SPDX-License-Identifier: GPL-2.0
/* The GPIOs of the bus. */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>

#include "transport/gpio_lines.h"

static int lcd_pins_get(struct lcd_pins *pins, struct device *dev, const char *name,
			unsigned int index, struct gpio_desc **desc)
{
	*desc = devm_gpiod_get_index(dev, name, index, GPIOD_OUT_LOW);
	if (IS_ERR(*desc))
		return dev_err_probe(dev, PTR_ERR(*desc), "cannot get %s-gpios\n", name);
	if (gpiod_cansleep(*desc))
		pins->sleeps = true;
	return 0;
}

/*
 * Needs @pins->width and @pins->chips. The order matters: a PCF8574 starts with
 * all pins high, which to the panel is a read, and it drives the data lines.
 */
int lcd_pins_request(struct lcd_pins *pins, struct device *dev)
{
	unsigned int i;
	int err = 0;

	for (i = 0; i < pins->chips && !err; i++)
		err = lcd_pins_get(pins, dev, "enable", i, &pins->lines[i][pins->width]);
	if (!err && gpiod_count(dev, "rw") > 0)
		err = lcd_pins_get(pins, dev, "rw", 0, &pins->rw);
	if (!err)
		err = lcd_pins_get(pins, dev, "rs", 0, &pins->rs);
	for (i = 0; i < pins->width && !err; i++) {
		err = lcd_pins_get(pins, dev, "data", i, &pins->lines[0][i]);
		pins->lines[1][i] = pins->lines[0][i];
	}
	return err;
}

/* Even for one line: only the array calls return errors on every kernel. */
static int lcd_pins_set(struct lcd_pins *pins, struct gpio_desc **descs, unsigned int count,
			unsigned long levels)
{
	if (pins->sleeps)
		return gpiod_set_array_value_cansleep(count, descs, NULL, &levels);
	return gpiod_set_array_value(count, descs, NULL, &levels);
}

int lcd_pins_select(struct lcd_pins *pins, bool rs)
{
	pins->rs_level = rs;
	return lcd_pins_set(pins, &pins->rs, 1, rs);
}

int lcd_pins_preset(struct lcd_pins *pins, u8 data)
{
	return lcd_pins_set(pins, pins->lines[0], pins->width, data);
}

/* Set the data and raise enable together: the data only counts as enable falls. */
int lcd_pins_strobe(struct lcd_pins *pins, unsigned int chip, u8 data)
{
	return lcd_pins_set(pins, pins->lines[chip], pins->width + 1, BIT(pins->width) | data);
}

int lcd_pins_enable(struct lcd_pins *pins, unsigned int chip, bool level)
{
	return lcd_pins_set(pins, &pins->lines[chip][pins->width], 1, level);
}

/* Returns the levels of the data lines, or an error. */
int lcd_pins_sample(struct lcd_pins *pins)
{
	unsigned long levels = 0;
	int err;

	if (pins->sleeps)
		err = gpiod_get_array_value_cansleep(pins->width, pins->lines[0], NULL, &levels);
	else
		err = gpiod_get_array_value(pins->width, pins->lines[0], NULL, &levels);
	return err ?: levels;
}

/* Let go of the data lines first, so that host and panel never both drive them. */
int lcd_pins_begin_read(struct lcd_pins *pins)
{
	unsigned int i;
	int err = 0;

	pins->inputs = true;
	for (i = 0; i < pins->width && !err; i++)
		err = gpiod_direction_input(pins->lines[0][i]);
	return err ?: lcd_pins_set(pins, &pins->rw, 1, 1);
}

int lcd_pins_end_read(struct lcd_pins *pins)
{
	int err = lcd_pins_set(pins, &pins->rw, 1, 0);
	unsigned int i;

	/* High, as the panel's pull-ups have them: to a stray pulse, only an address. */
	for (i = 0; i < pins->width && !err; i++)
		err = gpiod_direction_output(pins->lines[0][i], 1);
	pins->inputs = err;
	return err;
}

/* Bring every line low, from whatever a failed transfer or a power cut has left. */
int lcd_pins_rest(struct lcd_pins *pins)
{
	unsigned int i;
	int err = 0;

	for (i = 0; i < pins->chips && !err; i++)
		err = lcd_pins_enable(pins, i, false);
	if (!err && pins->inputs)
		err = lcd_pins_end_read(pins);
	return err ?: lcd_pins_select(pins, false) ?: lcd_pins_preset(pins, 0);
}
