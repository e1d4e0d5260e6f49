/* SPDX-License-Identifier: GPL-2.0 */
/* The ioctls that talk to the controllers themselves. They need the bus lock. */
#ifndef LCD_IOCTL_BUS_H
#define LCD_IOCTL_BUS_H

#include "device/ioctl_arg.h"

struct lcd_panel;

int lcd_ioctl_bus(struct lcd_panel *panel, unsigned int cmd, union lcd_ioctl_arg *arg);

#endif
