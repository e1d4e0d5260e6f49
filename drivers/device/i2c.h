/* SPDX-License-Identifier: GPL-2.0 */
/* Panels on I2C: the client driver. */
#ifndef LCD_I2C_H
#define LCD_I2C_H

#include <linux/i2c.h>

extern struct i2c_driver lcd_i2c_driver;

#endif
