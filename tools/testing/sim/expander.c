// SPDX-License-Identifier: GPL-2.0
/* A 100 kHz I2C bus with a PCF8574 at 0x27, whose ports lead to the panel. */
#include <linux/hrtimer.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/sched.h>

#include "expander.h"

#define PCF_ADDRESS	0x27
#define BIT_US		10

/* A port that is written 1 is only pulled up, so the panel can drive it low. */
static void pcf_write(struct sim_device *sim, u8 byte)
{
	u32 port, mask = 0, levels = 0;

	for (port = 0; port < 8; port++) {
		u32 pin = sim->port_pins[port] < SIM_PINS ? SIM_BIT(sim->port_pins[port]) : 0;

		mask |= pin;
		if (byte & BIT(port))
			levels |= pin;
	}
	sim->port_latch = byte;
	sim_host_drive(sim, mask, levels, ~(levels & 0xff));
}

static u8 pcf_read(struct sim_device *sim)
{
	u32 port, levels = sim_host_sense(sim);
	u8 byte = sim->port_latch;

	for (port = 0; port < 8; port++)
		if (sim->port_pins[port] < SIM_PINS && !(levels & SIM_BIT(sim->port_pins[port])))
			byte &= ~BIT(port);
	return byte;
}

static bool pcf_acknowledges(struct sim_device *sim)
{
	unsigned long flags;
	bool ack = true;

	raw_spin_lock_irqsave(&sim->lock, flags);
	sim->transfers++;
	if (sim->nak_after) {
		sim->nak_after--;
	} else if (sim->naks) {
		sim->naks--;
		ack = false;
	}
	raw_spin_unlock_irqrestore(&sim->lock, flags);
	return ack;
}

static int pcf_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim_device *sim = container_of(adapter, struct sim_device, i2c);
	/* Start, address and acknowledge, data and acknowledge, stop. */
	ktime_t end = ktime_add_us(ktime_get(), (1 + 9 + 9 + 1) * BIT_US);

	if (count != 1 || msgs->len != 1)
		return -EOPNOTSUPP;
	do
		set_current_state(TASK_UNINTERRUPTIBLE);
	while (schedule_hrtimeout(&end, HRTIMER_MODE_ABS));
	if (msgs->addr != PCF_ADDRESS || !pcf_acknowledges(sim))
		return -ENXIO;

	if (msgs->flags & I2C_M_RD)
		msgs->buf[0] = pcf_read(sim);
	else
		pcf_write(sim, msgs->buf[0]);
	return 1;
}

static u32 pcf_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_BYTE;
}

static void sim_node_put(void *np)
{
	of_node_put(np);
}

int sim_expander_add(struct sim_device *sim)
{
	static const struct i2c_algorithm algorithm = {
		.master_xfer = pcf_xfer,
		.functionality = pcf_functionality,
	};
	int ret;

	if (device_property_read_u32_array(sim->dev, "expander-pins", sim->port_pins, 8))
		return 0;

	/* Expander and panel get their power together, with every port high. */
	pcf_write(sim, 0xff);
	sim_renew(sim);

	strscpy(sim->i2c.name, dev_name(sim->dev), sizeof(sim->i2c.name));
	sim->i2c.owner = THIS_MODULE;
	sim->i2c.algo = &algorithm;
	sim->i2c.dev.parent = sim->dev;
	sim->i2c.dev.of_node = of_get_child_by_name(sim->dev->of_node, "i2c");
	ret = devm_add_action_or_reset(sim->dev, sim_node_put, sim->i2c.dev.of_node);
	if (ret)
		return ret;

	return devm_i2c_add_adapter(sim->dev, &sim->i2c);
}
