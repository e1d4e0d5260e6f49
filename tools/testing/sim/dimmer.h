/* SPDX-License-Identifier: GPL-2.0 */
/* A backlight device. */
#ifndef SIM_DIMMER_H
#define SIM_DIMMER_H

#include "board.h"

int sim_dimmer_add(struct sim_device *sim);

#endif
