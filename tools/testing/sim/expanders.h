/* SPDX-License-Identifier: GPL-2.0 */
/* I2C port expanders, whose ports lead to the panel. */
#ifndef SIM_EXPANDERS_H
#define SIM_EXPANDERS_H

#include "board.h"

extern const struct sim_i2c_chip sim_pcf8574;
extern const struct sim_i2c_chip sim_mcp23008;
extern const struct sim_i2c_chip sim_mcp23017;

#endif
