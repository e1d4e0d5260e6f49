/* SPDX-License-Identifier: GPL-2.0 */
/* The properties that every panel has, whatever its wire. */
#ifndef LCD_PROPERTIES_H
#define LCD_PROPERTIES_H

#include "panel/config.h"

struct device;

int lcd_property_optional(struct device *dev, const char *name, u32 min, u32 max, u32 *value);
int lcd_property_choice(struct device *dev, const char *name, const char *const *choices,
			unsigned int count, unsigned int *index);
int lcd_properties_read(struct lcd_config *config, struct device *dev, unsigned int chips);

#endif
