/* SPDX-License-Identifier: GPL-2.0 */
/* Reading from the controllers. The transport must be able to. */
#ifndef LCD_READBACK_H
#define LCD_READBACK_H

#include "controller/controller.h"

int lcd_readback_status(struct lcd_controller *ctl, unsigned int chip);
int lcd_readback_ram(struct lcd_controller *ctl, unsigned int chip, u8 seek, u8 *bytes,
		     unsigned int count);
int lcd_readback_check(struct lcd_controller *ctl);

#endif
