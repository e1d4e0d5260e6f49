/* SPDX-License-Identifier: GPL-2.0 */
/* A simulator's files. */
#ifndef SIM_DEBUGFS_H
#define SIM_DEBUGFS_H

#include "board.h"

int sim_debugfs_add(struct sim_device *sim, struct dentry *root);

#endif
