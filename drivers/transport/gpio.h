/* SPDX-License-Identifier: GPL-2.0 */
/* The bus engine: plays lists of transfers, with an hrtimer between the edges. */
#ifndef LCD_BUS_H
#define LCD_BUS_H

#include <linux/completion.h>
#include <linux/hrtimer.h>

#include "transport/gpio_lines.h"

/* How long a controller is busy, in nanoseconds. */
struct lcd_pace {
	u32 command;
	u32 data;
	u32 home;		/* and Clear */
};

/**
 * struct lcd_lane - one controller's share of the bus
 * @next: the transfer under way, or the next one
 * @end: the end of the list
 * @done: when the last transfer ended
 * @ready: when the next one may start
 */
struct lcd_lane {
	struct lcd_op *next;
	struct lcd_op *end;
	ktime_t done;
	ktime_t ready;
};

/**
 * struct lcd_bus - the bus engine
 * @pins: the lines
 * @pace: the execution times to wait out
 * @lanes: while one controller is busy, the other has the bus
 * @timer: ends every pulse and every wait, unless the lines sleep
 * @finished: the timer has played the last edge
 * @chip: the controller whose turn it is
 * @high: its enable line is high
 * @low_half: the pulse is the second of a byte
 * @preset: the data lines are set for the next pulse
 * @rose: when the enable line last rose
 * @sampled: when the first half of a byte was last read
 * @err: the first error from the lines
 *
 * There is no lock. Callers take turns, and each sleeps while the timer runs.
 */
struct lcd_bus {
	struct lcd_pins pins;
	struct lcd_pace pace;
	struct lcd_lane lanes[LCD_MAX_CHIPS];
	struct hrtimer timer;
	struct completion finished;
	unsigned int chip;
	bool high;
	bool low_half;
	bool preset;
	ktime_t rose;
	ktime_t sampled;
	int err;
};

static inline void lcd_bus_load(struct lcd_bus *bus, unsigned int chip, struct lcd_op *ops,
				unsigned int count)
{
	bus->lanes[chip].next = ops;
	bus->lanes[chip].end = ops + count;
}

void lcd_bus_init(struct lcd_bus *bus);
int lcd_bus_play(struct lcd_bus *bus);
int lcd_bus_send(struct lcd_bus *bus, unsigned int chip, struct lcd_op *ops, unsigned int count);
int lcd_bus_read(struct lcd_bus *bus, unsigned int chip, struct lcd_op *ops, unsigned int count);
void lcd_bus_hold(struct lcd_bus *bus, u32 ns);
void lcd_bus_drain(struct lcd_bus *bus);

#endif
