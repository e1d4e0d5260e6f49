/* SPDX-License-Identifier: GPL-2.0 */
/* Getting the GPIOs of a parallel bus. */
#ifndef LCD_GPIO_REQUEST_H
#define LCD_GPIO_REQUEST_H

#include "transport/gpio_lines.h"

int lcd_lines_request(struct lcd_lines *lines, struct device *dev);

#endif
