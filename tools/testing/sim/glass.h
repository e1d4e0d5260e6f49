/* SPDX-License-Identifier: GPL-2.0 */
/* What a person in front of the panel sees. */
#ifndef SIM_GLASS_H
#define SIM_GLASS_H

#include "model.h"

int sim_code_at(const struct sim_panel *panel, unsigned int row, unsigned int col);
bool sim_cursor_at(const struct sim_panel *panel, unsigned int row, unsigned int col);
const __u8 *sim_glyph(const struct sim_panel *panel, unsigned int row, __u8 code);

#endif
