/* SPDX-License-Identifier: GPL-2.0 */
/* An I2C bus with a PCF8574. */
#ifndef SIM_EXPANDER_H
#define SIM_EXPANDER_H

#include "board.h"

int sim_expander_add(struct sim_device *sim);

#endif
