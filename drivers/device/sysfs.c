// SPDX-License-Identifier: GPL-2.0
/* The files in /sys/class/misc/lcdN. */
#include <linux/device.h>
#include <linux/string.h>
#include <linux/string_helpers.h>
#include <linux/sysfs.h>

#include "device/file.h"
#include "device/sysfs.h"
#include "panel/lighting.h"
#include "panel/panel.h"

static struct lcd_panel *lcd_panel_of(struct device *dev)
{
	struct miscdevice *misc = dev_get_drvdata(dev);

	return container_of(misc, struct lcd_miscdev, misc)->panel;
}

static ssize_t lcd_store_number(struct device *dev, const char *buf, size_t count,
				int (*set)(struct lcd_panel *panel, u32 value))
{
	struct lcd_panel *panel = lcd_panel_of(dev);
	u32 value;
	int ret;

	ret = kstrtou32(buf, 10, &value);
	if (ret)
		return ret;

	ret = lcd_panel_lock(panel);
	if (ret)
		return ret;
	ret = set(panel, value);
	lcd_panel_unlock(panel, !ret);
	return ret ?: count;
}

static ssize_t backlight_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcd_panel *panel = lcd_panel_of(dev);
	int ret = lcd_panel_lock(panel);
	u32 level;

	if (ret)
		return ret;
	level = lcd_lighting_level(panel);
	lcd_panel_unlock(panel, false);
	return sysfs_emit(buf, "%u\n", level);
}

static ssize_t backlight_store(struct device *dev, struct device_attribute *attr,
			       const char *buf, size_t count)
{
	return lcd_store_number(dev, buf, count, lcd_lighting_set_level);
}
static DEVICE_ATTR_RW(backlight);

static ssize_t max_backlight_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcd_backlight_max(&lcd_panel_of(dev)->light));
}
static DEVICE_ATTR_RO(max_backlight);

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(lcd_panel_of(dev)->contrast));
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	return lcd_store_number(dev, buf, count, lcd_panel_set_contrast);
}
static DEVICE_ATTR_RW(contrast);

static ssize_t character_rom_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", lcd_rom_names[READ_ONCE(lcd_panel_of(dev)->rom)]);
}

static ssize_t character_rom_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	struct lcd_panel *panel = lcd_panel_of(dev);
	int rom, ret;

	rom = sysfs_match_string(lcd_rom_names, buf);
	if (rom < 0)
		return rom;

	ret = lcd_panel_lock(panel);
	if (ret)
		return ret;
	lcd_panel_set_rom(panel, rom);
	lcd_panel_unlock(panel, true);
	return count;
}
static DEVICE_ATTR_RW(character_rom);

static ssize_t refresh_interval_ms_show(struct device *dev, struct device_attribute *attr,
					char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(lcd_panel_of(dev)->refresh_ms));
}

static ssize_t refresh_interval_ms_store(struct device *dev, struct device_attribute *attr,
					 const char *buf, size_t count)
{
	u32 ms;
	int ret;

	ret = kstrtou32(buf, 10, &ms);
	if (ret)
		return ret;

	ret = lcd_panel_set_refresh(lcd_panel_of(dev), ms);
	return ret ?: count;
}
static DEVICE_ATTR_RW(refresh_interval_ms);

static ssize_t repairs_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%lu\n", READ_ONCE(lcd_panel_of(dev)->repairs));
}
static DEVICE_ATTR_RO(repairs);

static struct attribute *lcd_attrs[] = {
	&dev_attr_backlight.attr,
	&dev_attr_max_backlight.attr,
	&dev_attr_contrast.attr,
	&dev_attr_character_rom.attr,
	&dev_attr_refresh_interval_ms.attr,
	&dev_attr_repairs.attr,
	NULL
};

static umode_t lcd_attr_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct lcd_panel *panel = lcd_panel_of(kobj_to_dev(kobj));

	if (attr == &dev_attr_contrast.attr && !lcd_panel_max_contrast(panel))
		return 0;
	return attr->mode;
}

static const struct attribute_group lcd_group = {
	.is_visible = lcd_attr_is_visible,
	.attrs = lcd_attrs,
};

const struct attribute_group *lcd_groups[] = {
	&lcd_group,
	NULL
};
