// SPDX-License-Identifier: GPL-2.0
/* A simulated board: the panel, and the wires that the host drives. */
#include "board.h"
#include "pins.h"

static void sim_log(struct sim_panel *panel, const struct sim_event *event)
{
	struct sim_device *sim = container_of(panel, struct sim_device, panel);

	sim->log[sim->events++ % SIM_LOG_SIZE] = *event;
}

/* A new panel on the old wires, which has had its power since just now. */
void sim_renew(struct sim_device *sim)
{
	u64 now = ktime_get_ns();
	u32 levels = sim->host_levels ^ sim->inverted;

	sim_init(&sim->panel, &sim->spec, now);
	/* The pins had these levels before the power came: they are no edges. */
	sim->panel.levels = (sim->panel.levels & ~sim->host_driven) | (levels & sim->host_driven);
	sim->panel.powered = false;
	sim_drive(&sim->panel, now, levels, sim->host_driven);
	sim->panel.on_event = sim_log;
}

void sim_host_drive(struct sim_device *sim, u32 mask, u32 levels, u32 driven)
{
	unsigned long flags;
	u64 now;

	raw_spin_lock_irqsave(&sim->lock, flags);
	now = ktime_get_ns();
	sim->host_levels = (sim->host_levels & ~mask) | (levels & mask);
	sim->host_driven = (sim->host_driven & ~mask) | (driven & mask);
	sim_drive(&sim->panel, now, sim->host_levels ^ sim->inverted, sim->host_driven);
	sim->trace[sim->edges++ % SIM_TRACE_SIZE] = (struct sim_edge){ now, sim->panel.levels };
	raw_spin_unlock_irqrestore(&sim->lock, flags);
}

u32 sim_host_sense(struct sim_device *sim)
{
	unsigned long flags;
	u32 levels;

	raw_spin_lock_irqsave(&sim->lock, flags);
	levels = sim_sense(&sim->panel, ktime_get_ns()) ^ sim->inverted;
	raw_spin_unlock_irqrestore(&sim->lock, flags);
	return levels;
}
