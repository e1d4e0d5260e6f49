/* SPDX-License-Identifier: GPL-2.0 */
/* A GPIO chip with the panel behind it. */
#ifndef SIM_GPIO_H
#define SIM_GPIO_H

#include "board.h"

int sim_gpio_add(struct sim_device *sim);

#endif
