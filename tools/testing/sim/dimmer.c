// SPDX-License-Identifier: GPL-2.0
/* A backlight device, for a board that has "max-brightness". */
#include <linux/backlight.h>
#include <linux/property.h>

#include "dimmer.h"

static int sim_dim(struct backlight_device *backlight)
{
	struct sim_device *sim = bl_get_data(backlight);

	WRITE_ONCE(sim->brightness, backlight_get_brightness(backlight));
	return 0;
}

int sim_dimmer_add(struct sim_device *sim)
{
	static const struct backlight_ops ops = { .update_status = sim_dim };
	struct backlight_properties props = { .type = BACKLIGHT_RAW };

	if (device_property_read_u32(sim->dev, "max-brightness", &props.max_brightness))
		return 0;
	return PTR_ERR_OR_ZERO(devm_backlight_device_register(sim->dev, dev_name(sim->dev),
							      sim->dev, sim, &ops, &props));
}
