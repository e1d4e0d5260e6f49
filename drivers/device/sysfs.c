// SPDX-License-Identifier: GPL-2.0
/* The files in /sys/class/misc/lcdN. */
#include <linux/device.h>
#include <linux/string.h>
#include <linux/string_helpers.h>
#include <linux/sysfs.h>

#include "device/device.h"

static struct lcd_panel *lcd_panel_of(struct device *dev)
{
	struct miscdevice *misc = dev_get_drvdata(dev);

	return container_of(misc, struct lcd_miscdev, misc)->panel;
}

/* The files for settings share their two functions. Only the ROM has names for its values. */
struct lcd_attribute {
	struct device_attribute attr;
	enum lcd_setting setting;
};

static ssize_t lcd_setting_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	enum lcd_setting setting = container_of(attr, struct lcd_attribute, attr)->setting;
	struct lcd_panel *panel = lcd_panel_of(dev);
	int ret = lcd_panel_lock(panel);

	if (ret)
		return ret;
	ret = lcd_setting_get(panel, setting);
	lcd_panel_unlock(panel, false);

	if (ret < 0)
		return ret;
	if (setting == LCD_SETTING_ROM)
		return sysfs_emit(buf, "%s\n", lcd_rom_names[ret]);
	return sysfs_emit(buf, "%d\n", ret);
}

static ssize_t lcd_setting_store(struct device *dev, struct device_attribute *attr,
				 const char *buf, size_t count)
{
	enum lcd_setting setting = container_of(attr, struct lcd_attribute, attr)->setting;
	struct lcd_panel *panel = lcd_panel_of(dev);
	u32 value;
	int ret;

	if (setting == LCD_SETTING_ROM) {
		ret = sysfs_match_string(lcd_rom_names, buf);
		value = ret;
	} else {
		ret = kstrtou32(buf, 10, &value);
	}
	if (ret < 0)
		return ret;

	ret = lcd_panel_lock(panel);
	if (ret)
		return ret;
	ret = lcd_setting_set(panel, setting, value);
	lcd_panel_unlock(panel, !ret && setting != LCD_SETTING_REFRESH_MS);
	return ret ?: count;
}

#define LCD_SETTING_ATTR(name, setting) \
	struct lcd_attribute lcd_attr_##name = { \
		__ATTR(name, 0644, lcd_setting_show, lcd_setting_store), setting \
	}

static LCD_SETTING_ATTR(character_rom, LCD_SETTING_ROM);
static LCD_SETTING_ATTR(refresh_interval_ms, LCD_SETTING_REFRESH_MS);
static LCD_SETTING_ATTR(backlight_timeout_s, LCD_SETTING_TIMEOUT_S);
static LCD_SETTING_ATTR(backlight_idle_level, LCD_SETTING_IDLE_LEVEL);
static LCD_SETTING_ATTR(dark_at_exit, LCD_SETTING_DARK_AT_EXIT);
static LCD_SETTING_ATTR(contrast, LCD_SETTING_CONTRAST);
static LCD_SETTING_ATTR(backlight, LCD_SETTING_BACKLIGHT);

static ssize_t max_backlight_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcd_panel_of(dev)->traits.max_backlight);
}
static DEVICE_ATTR_RO(max_backlight);

static ssize_t repairs_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%lu\n", READ_ONCE(lcd_panel_of(dev)->repairs));
}
static DEVICE_ATTR_RO(repairs);

static struct attribute *lcd_attrs[] = {
	&lcd_attr_backlight.attr.attr,
	&dev_attr_max_backlight.attr,
	&lcd_attr_character_rom.attr.attr,
	&lcd_attr_refresh_interval_ms.attr.attr,
	&lcd_attr_backlight_timeout_s.attr.attr,
	&lcd_attr_backlight_idle_level.attr.attr,
	&lcd_attr_dark_at_exit.attr.attr,
	&lcd_attr_contrast.attr.attr,
	&dev_attr_repairs.attr,
	NULL
};

static umode_t lcd_attr_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct lcd_panel *panel = lcd_panel_of(kobj_to_dev(kobj));

	if (attr == &lcd_attr_contrast.attr.attr && !panel->traits.variant->max_contrast)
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
