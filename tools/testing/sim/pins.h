/* SPDX-License-Identifier: GPL-2.0 */
/* The outside of a panel: edges, their timing, and faults. */
#ifndef SIM_PINS_H
#define SIM_PINS_H

#include "model.h"

extern const char *const sim_violation_names[SIM_VIOLATIONS];
extern const char *const sim_fault_names[SIM_FAULTS];

void sim_init(struct sim_panel *panel, const struct sim_spec *spec, __u64 now);
void sim_drive(struct sim_panel *panel, __u64 now, __u32 levels, __u32 driven);
void sim_take(struct sim_panel *panel, __u64 now, bool rs, __u8 byte);
__u32 sim_sense(struct sim_panel *panel, __u64 now);
void sim_strike(struct sim_panel *panel, __u64 now);
void sim_mend(struct sim_panel *panel, __u64 now);

#endif
