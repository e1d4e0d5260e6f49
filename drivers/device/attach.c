// SPDX-License-Identifier: GPL-2.0
/*
 * Properties for an I2C client that no firmware describes. User space makes the
 * client with the adapter's new_device, and then writes to our "attach":
 *
 *   1-0027 display-width-chars=20 display-height-chars=4 hit,allow-reads
 *
 * The I2C core owns the client and the client owns the properties, so they last
 * through a reload of this module, and go when the adapter is unplugged.
 */
#include <linux/i2c.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "device/attach.h"
#include "device/match.h"

#define LCD_MAX_PROPERTIES	24

/* A word is NAME, NAME=NUMBER or NAME=STRING. The entry points into it. */
static struct property_entry lcd_attach_property(char *word)
{
	const char *name = strsep(&word, "=");
	u32 number;

	if (!word)
		return PROPERTY_ENTRY_BOOL(name);
	if (!kstrtou32(word, 10, &number))
		return PROPERTY_ENTRY_U32(name, number);
	return PROPERTY_ENTRY_STRING(name, word);
}

/*
 * The I2C core drops a client's software node itself. So it must not be a
 * managed one, which the driver core would drop a second time.
 */
static int lcd_attach_node(struct device *dev, const struct property_entry *properties)
{
	struct fwnode_handle *node;
	int ret;

	node = fwnode_create_software_node(properties, NULL);
	if (IS_ERR(node))
		return PTR_ERR(node);

	ret = device_add_software_node(dev, to_software_node(node));
	fwnode_handle_put(node);
	return ret;
}

static int lcd_attach_describe(struct device *dev, char *words)
{
	struct property_entry *properties;
	unsigned int count = 0;
	int ret = -E2BIG;

	properties = kcalloc(LCD_MAX_PROPERTIES + 1, sizeof(*properties), GFP_KERNEL);
	if (!properties)
		return -ENOMEM;

	for (; words && count < LCD_MAX_PROPERTIES; count++) {
		words = skip_spaces(words);
		properties[count] = lcd_attach_property(strsep(&words, " "));
	}

	device_lock(dev);
	if (dev_fwnode(dev) || dev->driver)
		ret = -EEXIST;
	else if (!words)
		ret = lcd_attach_node(dev, properties);
	device_unlock(dev);

	kfree(properties);
	return ret;
}

static int lcd_attach(struct device_driver *driver, struct device *dev, char *words)
{
	int ret;

	if (!i2c_match_id(lcd_i2c_ids, i2c_verify_client(dev)))
		return -ENODEV;

	ret = lcd_attach_describe(dev, words);
	if (ret)
		return ret;

	return device_driver_attach(driver, dev);
}

static ssize_t attach_store(struct device_driver *driver, const char *buf, size_t count)
{
	char *line, *words;
	struct device *dev;
	int ret = -ENODEV;

	line = kstrndup(buf, count, GFP_KERNEL);
	if (!line)
		return -ENOMEM;

	words = strim(line);
	dev = bus_find_device_by_name(driver->bus, NULL, strsep(&words, " "));
	if (dev)
		ret = lcd_attach(driver, dev, words);

	put_device(dev);
	kfree(line);
	return ret ?: count;
}
static DRIVER_ATTR_WO(attach);

static struct attribute *lcd_attach_attrs[] = {
	&driver_attr_attach.attr,
	NULL
};

static const struct attribute_group lcd_attach_group = {
	.attrs = lcd_attach_attrs,
};

const struct attribute_group *lcd_attach_groups[] = {
	&lcd_attach_group,
	NULL
};
