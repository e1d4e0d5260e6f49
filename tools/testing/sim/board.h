/* SPDX-License-Identifier: GPL-2.0 */
/* A simulated board: the panel, and the wires that the host drives. */
#ifndef SIM_BOARD_H
#define SIM_BOARD_H

#include <linux/gpio/driver.h>
#include <linux/i2c.h>
#include <linux/spinlock.h>

#include "model.h"

#define SIM_LOG_SIZE	4096
#define SIM_TRACE_SIZE	4096

struct sim_edge {
	u64 time;
	u32 levels;
};

struct sim_device {
	struct device *dev;
	struct sim_spec spec;	/* as the device tree gave it */
	u32 inverted;		/* pins with an inverter between host and panel */
	struct gpio_chip gpio;

	struct i2c_adapter i2c;
	u32 port_pins[8];	/* the pin on each port of the expander */
	u8 port_latch;

	raw_spinlock_t lock;	/* guards all below */
	struct sim_panel panel;
	u32 host_levels;
	u32 host_driven;
	u32 transfers;		/* on the I2C bus */
	u32 nak_after, naks;	/* fail so many transfers, after so many */
	u32 brightness;
	unsigned int events;	/* the rings keep the latest */
	unsigned int edges;
	struct sim_event log[SIM_LOG_SIZE];
	struct sim_edge trace[SIM_TRACE_SIZE];
};

void sim_renew(struct sim_device *sim);
void sim_host_drive(struct sim_device *sim, u32 mask, u32 levels, u32 driven);
u32 sim_host_sense(struct sim_device *sim);

#endif
