/* SPDX-License-Identifier: GPL-2.0 */
/* Controllers with an I2C port of their own. */
#ifndef SIM_NATIVE_H
#define SIM_NATIVE_H

#include "board.h"

extern const struct sim_i2c_chip sim_native;

#endif
