/* SPDX-License-Identifier: GPL-2.0 */
/* Properties for an I2C client that no firmware describes. */
#ifndef LCD_ATTACH_H
#define LCD_ATTACH_H

#include <linux/sysfs.h>

extern const struct attribute_group *lcd_attach_groups[];

#endif
