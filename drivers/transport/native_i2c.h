/* SPDX-License-Identifier: GPL-2.0 */
/* The transport for a controller with an I2C port of its own. */
#ifndef LCD_NATIVE_I2C_H
#define LCD_NATIVE_I2C_H

#include <linux/types.h>

struct i2c_client;
struct lcd_transport;

struct lcd_transport *devm_lcd_native_create(struct i2c_client *client, u32 bus_hz, bool eight_bit);

#endif
