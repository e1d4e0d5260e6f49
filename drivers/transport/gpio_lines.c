// SPDX-License-Identifier: GPL-2.0
/* The GPIOs of a parallel bus. */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>

#include "transport/gpio_lines.h"

static int lcd_lines_get(struct lcd_lines *lines, struct device *dev, const char *name,
			 unsigned int index, struct gpio_desc **desc)
{
	*desc = devm_gpiod_get_index(dev, name, index, GPIOD_OUT_LOW);
	if (IS_ERR(*desc))
		return dev_err_probe(dev, PTR_ERR(*desc), "cannot get %s-gpios\n", name);
	if (gpiod_cansleep(*desc))
		lines->sleeps = true;
	return 0;
}

static int lcd_lines_count(struct lcd_lines *lines, struct device *dev)
{
	int data = max(gpiod_count(dev, "data"), 0);
	int enable = max(gpiod_count(dev, "enable"), 0);

	if (data != 4 && data != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios has %d lines, not 4 or 8\n", data);
	if (!enable || enable > LCD_MAX_CHIPS)
		return dev_err_probe(dev, -EINVAL, "enable-gpios has %d lines, not 1 or 2\n",
				     enable);
	lines->width = data;
	lines->chips = enable;
	return 0;
}

/*
 * The order matters. A PCF8574 starts with all pins high, which to the panel is
 * a read: it drives the data lines until E and R/W are low.
 */
int lcd_lines_request(struct lcd_lines *lines, struct device *dev)
{
	unsigned int i;
	int ret;

	ret = lcd_lines_count(lines, dev);
	if (ret)
		return ret;

	for (i = 0; i < lines->chips; i++) {
		ret = lcd_lines_get(lines, dev, "enable", i, &lines->descs[i][lines->width]);
		if (ret)
			return ret;
	}

	if (gpiod_count(dev, "rw") > 0) {
		ret = lcd_lines_get(lines, dev, "rw", 0, &lines->rw);
		if (ret)
			return ret;
	}

	ret = lcd_lines_get(lines, dev, "rs", 0, &lines->rs);
	if (ret)
		return ret;

	for (i = 0; i < lines->width; i++) {
		ret = lcd_lines_get(lines, dev, "data", i, &lines->descs[0][i]);
		if (ret)
			return ret;
		lines->descs[1][i] = lines->descs[0][i];
	}
	return 0;
}

/* Even for one line: only the array calls return errors on every kernel. */
static int lcd_lines_set(struct lcd_lines *lines, struct gpio_desc **descs, unsigned int count,
			 unsigned long levels)
{
	if (lines->sleeps)
		return gpiod_set_array_value_cansleep(count, descs, NULL, &levels);
	return gpiod_set_array_value(count, descs, NULL, &levels);
}

int lcd_lines_select(struct lcd_lines *lines, bool rs)
{
	lines->rs_level = rs;
	return lcd_lines_set(lines, &lines->rs, 1, rs);
}

int lcd_lines_preset(struct lcd_lines *lines, u8 data)
{
	return lcd_lines_set(lines, lines->descs[0], lines->width, data);
}

/* Set the data and raise enable together: the data only counts as enable falls. */
int lcd_lines_strobe(struct lcd_lines *lines, unsigned int chip, u8 data)
{
	return lcd_lines_set(lines, lines->descs[chip], lines->width + 1, BIT(lines->width) | data);
}

int lcd_lines_enable(struct lcd_lines *lines, unsigned int chip, bool level)
{
	return lcd_lines_set(lines, &lines->descs[chip][lines->width], 1, level);
}

/* Returns the levels of the data lines, or an error. */
int lcd_lines_sample(struct lcd_lines *lines)
{
	unsigned long levels = 0;
	int ret;

	if (lines->sleeps)
		ret = gpiod_get_array_value_cansleep(lines->width, lines->descs[0], NULL, &levels);
	else
		ret = gpiod_get_array_value(lines->width, lines->descs[0], NULL, &levels);
	if (ret)
		return ret;

	return levels;
}

/* Let go of the data lines first, so that host and panel never both drive them. */
int lcd_lines_begin_read(struct lcd_lines *lines)
{
	unsigned int i;
	int ret;

	lines->inputs = true;
	for (i = 0; i < lines->width; i++) {
		ret = gpiod_direction_input(lines->descs[0][i]);
		if (ret)
			return ret;
	}
	return lcd_lines_set(lines, &lines->rw, 1, 1);
}

int lcd_lines_end_read(struct lcd_lines *lines)
{
	unsigned int i;
	int ret;

	ret = lcd_lines_set(lines, &lines->rw, 1, 0);
	if (ret)
		return ret;

	/*
	 * Drive them high, where the panel's pull-ups have left them. If noise
	 * pulses E meanwhile, the panel takes that for a harmless address.
	 */
	for (i = 0; i < lines->width; i++) {
		ret = gpiod_direction_output(lines->descs[0][i], 1);
		if (ret)
			return ret;
	}
	lines->inputs = false;
	return 0;
}

/* Bring every line low, from whatever a failed transfer or a power cut has left. */
int lcd_lines_idle(struct lcd_lines *lines)
{
	unsigned int i;
	int ret;

	for (i = 0; i < lines->chips; i++) {
		ret = lcd_lines_enable(lines, i, false);
		if (ret)
			return ret;
	}

	if (lines->inputs) {
		ret = lcd_lines_end_read(lines);
		if (ret)
			return ret;
	}

	ret = lcd_lines_select(lines, false);
	if (ret)
		return ret;

	return lcd_lines_preset(lines, 0);
}
