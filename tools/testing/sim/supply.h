/* SPDX-License-Identifier: GPL-2.0 */
/* A regulator that can fail. */
#ifndef SIM_SUPPLY_H
#define SIM_SUPPLY_H

#include "board.h"

int sim_supply_add(struct sim_device *sim);

#endif
