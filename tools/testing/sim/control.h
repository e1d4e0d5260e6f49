/* SPDX-License-Identifier: GPL-2.0 */
/* The commands of the file "control". */
#ifndef SIM_CONTROL_H
#define SIM_CONTROL_H

#include "board.h"

int sim_control(struct sim_device *sim, const char *word, u32 a, u32 b, u32 c);

#endif
