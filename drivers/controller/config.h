/* SPDX-License-Identifier: GPL-2.0 */
/* What the device tree says about a panel. */
#ifndef LCD_CONFIG_H
#define LCD_CONFIG_H

#include <linux/mod_devicetable.h>

#include "charset/rom.h"
#include "screen/geometry.h"

#define LCD_REFRESH_MIN_MS	10
#define LCD_REFRESH_MAX_MS	86400000

struct device;

/**
 * struct lcd_variant - a kind of controller
 * @line_len: cells in each of two DDRAM lines
 * @power_on_ns: from power to the first instruction
 * @min_home_ns: the least wait after Clear or Home, whatever the clock
 * @ws0010: it has its own way to resynchronise, and a graphics mode
 */
struct lcd_variant {
	u32 line_len;
	u32 power_on_ns;
	u32 min_home_ns;
	bool ws0010;
};

struct lcd_config {
	const struct lcd_variant *variant;
	struct lcd_geometry geo;
	enum lcd_rom rom;
	u32 bus_width;
	u32 clock_hz;
	u32 refresh_ms;
	bool allow_reads;
};

extern const struct of_device_id lcd_of_match[];

static inline bool lcd_refresh_valid(u32 ms)
{
	return !ms || (ms >= LCD_REFRESH_MIN_MS && ms <= LCD_REFRESH_MAX_MS);
}

int lcd_config_read(struct lcd_config *config, struct device *dev);

#endif
