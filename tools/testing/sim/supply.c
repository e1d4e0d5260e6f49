// SPDX-License-Identifier: GPL-2.0
/* A regulator on the power pin, for a board with a child called "supply". */
#include <linux/module.h>
#include <linux/property.h>
#include <linux/regulator/driver.h>

#include "supply.h"

static int sim_supply_switch(struct regulator_dev *regulator, bool on)
{
	struct sim_device *sim = rdev_get_drvdata(regulator);
	int ret = 0;

	raw_spin_lock_irq(&sim->lock);
	if (on && sim->supply_failures) {
		sim->supply_failures--;
		ret = -ETIMEDOUT;
	} else {
		sim_host_drive(sim, ktime_get_ns(), SIM_BIT(SIM_POWER), on ? ~0U : 0, ~0U);
	}
	raw_spin_unlock_irq(&sim->lock);
	return ret;
}

static int sim_supply_enable(struct regulator_dev *regulator)
{
	return sim_supply_switch(regulator, true);
}

static int sim_supply_disable(struct regulator_dev *regulator)
{
	return sim_supply_switch(regulator, false);
}

static int sim_supply_is_enabled(struct regulator_dev *regulator)
{
	struct sim_device *sim = rdev_get_drvdata(regulator);

	return !!(READ_ONCE(sim->host_levels) & SIM_BIT(SIM_POWER));
}

int sim_supply_add(struct sim_device *sim)
{
	static const struct regulator_ops ops = {
		.enable = sim_supply_enable,
		.disable = sim_supply_disable,
		.is_enabled = sim_supply_is_enabled,
	};
	static const struct regulator_desc desc = {
		.name = "supply",
		.of_match = "supply",
		.ops = &ops,
		.owner = THIS_MODULE,
	};
	struct regulator_config config = { .dev = sim->dev, .driver_data = sim };
	struct fwnode_handle *node = device_get_named_child_node(sim->dev, desc.name);

	if (!node)
		return 0;
	fwnode_handle_put(node);
	return PTR_ERR_OR_ZERO(devm_regulator_register(sim->dev, &desc, &config));
}
