/* SPDX-License-Identifier: GPL-2.0 */
/* An I2C bus. */
#ifndef SIM_I2C_BUS_H
#define SIM_I2C_BUS_H

#include "board.h"

int sim_i2c_add(struct sim_device *sim);
void sim_i2c_set_adapter(struct sim_device *sim, u32 smbus_bytes, u32 quirk, u32 hidden_limit);

#endif
