// SPDX-License-Identifier: GPL-2.0
/*
 * Execution times. Polling the busy flag after each byte would take longer than
 * the byte does, and could not be done in the timer, because the lines have to
 * be turned round. So the flag is used to measure the controller, once for each
 * initialisation, and the timer then runs at that pace.
 */
#include <linux/math64.h>
#include <linux/minmax.h>

#include "controller/timing.h"

/* The datasheet's figures. */
#define LCD_TYPICAL_HZ		270000
#define LCD_COMMAND_NS		37000
#define LCD_DATA_NS		41000	/* 4 us more, to move the address counter */
#define LCD_HOME_NS		1520000

/* Home takes 41 ms at the slowest clock. */
#define LCD_BUSY_TIMEOUT_NS	(60 * NSEC_PER_MSEC)
/* A late timer spoils a measurement, but hardly all of them. */
#define LCD_MEASUREMENTS	3

/* What polling has shown of one instruction. */
struct lcd_timing {
	u32 done_by;		/* it took no longer, in ns */
	bool seen_busy;
};

static u32 lcd_scale(u32 value, u32 times, u32 by)
{
	return DIV_ROUND_UP_ULL((u64)value * times, by);
}

struct lcd_pace lcd_pace_at(u32 hz)
{
	return (struct lcd_pace){
		.command = lcd_scale(LCD_COMMAND_NS, LCD_TYPICAL_HZ, hz),
		.data = lcd_scale(LCD_DATA_NS, LCD_TYPICAL_HZ, hz),
		.home = lcd_scale(LCD_HOME_NS, LCD_TYPICAL_HZ, hz),
	};
}

/* Make @pace slow enough for @other too. */
void lcd_pace_extend(struct lcd_pace *pace, const struct lcd_pace *other)
{
	pace->command = max(pace->command, other->command);
	pace->data = max(pace->data, other->data);
	pace->home = max(pace->home, other->home);
}

/* Poll the flag, starting @after ns from the end of the last transfer. */
static int lcd_pace_poll(struct lcd_bus *bus, unsigned int chip, u32 after,
			 struct lcd_timing *timing)
{
	struct lcd_op status = { .kind = LCD_OP_READ_STATUS };
	struct lcd_lane *lane = &bus->lanes[chip];
	ktime_t start = lane->done;
	int err = lcd_pins_begin_read(&bus->pins);
	s64 next = after, elapsed;
	bool late;

	while (!err) {
		late = next > LCD_BUSY_TIMEOUT_NS;
		lane->ready = ktime_add_ns(start, next);
		err = lcd_bus_send(bus, chip, &status, 1);
		if (err)
			break;

		elapsed = ktime_sub(bus->sampled, start);
		if (!(status.byte & LCD_BUSY_FLAG)) {
			timing->done_by = min_t(s64, timing->done_by, elapsed);
			return lcd_pins_end_read(&bus->pins);
		}
		if (late)
			return lcd_pins_end_read(&bus->pins) ?: -ETIME;
		timing->seen_busy = true;
		/* Ever less often: good to 3 %, in a bounded number of polls. */
		next = elapsed + (elapsed >> 5);
	}
	return err;
}

/* Wait for the flag to fall, however long the instruction was meant to take. */
int lcd_pace_await(struct lcd_bus *bus, unsigned int chip)
{
	struct lcd_timing timing = {};

	return lcd_pace_poll(bus, chip, bus->pace.home, &timing);
}

/* Time a command. Unless the flag has shown that it works, allow @nominal ns too. */
static int lcd_pace_time(struct lcd_bus *bus, unsigned int chip, u8 command, u32 after,
			 u32 nominal, struct lcd_timing *timing)
{
	struct lcd_op op = { .kind = LCD_OP_COMMAND, .byte = command };
	int i, err = 0;

	*timing = (struct lcd_timing){ .done_by = LCD_BUSY_TIMEOUT_NS };
	for (i = 0; i < LCD_MEASUREMENTS && !err; i++) {
		err = lcd_bus_send(bus, chip, &op, 1) ?: lcd_pace_poll(bus, chip, after, timing);
		if (!timing->seen_busy)
			lcd_bus_hold(bus, nominal);
	}
	return err;
}

/**
 * lcd_pace_measure() - find out how fast a controller is, and send it home
 * @bus: the bus, at a pace that is surely slow enough
 * @chip: the controller, initialised
 * @nominal: the pace to assume where the flag shows nothing
 * @pace: the result; late timers can only make it slower
 *
 * Return: 0, -ETIME if the flag stays set, or an error from the lines.
 */
int lcd_pace_measure(struct lcd_bus *bus, unsigned int chip, const struct lcd_pace *nominal,
		     struct lcd_pace *pace)
{
	struct lcd_timing home, command;
	u32 guess;
	int err;

	err = lcd_pace_time(bus, chip, LCD_HOME, 0, nominal->home, &home);
	if (err)
		return err;

	/* Some clones are much slower with a byte than their Home suggests. */
	guess = lcd_scale(home.done_by, LCD_COMMAND_NS, LCD_HOME_NS);
	err = lcd_pace_time(bus, chip, LCD_SET_DDRAM, guess, nominal->command, &command);
	if (err)
		return err;
	/* An expander takes longer to turn round than any byte does. */
	if (bus->pins.sleeps && !command.seen_busy)
		command.done_by = min(command.done_by, max(guess, nominal->command));

	/* An eighth more, for the oscillator's drift with heat and voltage. */
	pace->home = lcd_scale(home.done_by, 9, 8);
	pace->command = lcd_scale(command.done_by, 9, 8);
	pace->data = lcd_scale(pace->command, LCD_DATA_NS, LCD_COMMAND_NS);
	/* A flag that never rose may be a line that is not connected. */
	if (!home.seen_busy)
		lcd_pace_extend(pace, nominal);
	return 0;
}
