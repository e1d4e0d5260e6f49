// SPDX-License-Identifier: GPL-2.0
/*
 * The bus engine. lcd_bus_step() sets the next edge and says when it wants to
 * run again. Every such time counts from a reading of the clock taken after the
 * edge, so a late timer or a slow expander can only make a wait longer.
 */
#include <linux/delay.h>
#include <linux/sched.h>

#include "compat.h"
#include "transport/gpio.h"

/* The slowest figures among the HD44780U at 2.7 V and its clones. */
#define LCD_ENABLE_CYCLE_NS	1200
#define LCD_ENABLE_HIGH_NS	480	/* covers data set-up and read delay */
#define LCD_HOLD_NS		100	/* 20 would do */

/*
 * Between bytes, and around a change of RS or R/W. The panel needs one enable
 * cycle, but an hrtimer that is due again at once keeps the CPU in its
 * interrupt, and the third time in a row the core takes it for a hang.
 */
#define LCD_GAP_NS		4000

#define LCD_BUS_FINISHED	KTIME_MAX

/* The clock may have been read just before it ticked. */
static ktime_t lcd_bus_now(void)
{
	return ktime_add_ns(ktime_get(), hrtimer_resolution);
}

static bool lcd_op_is_read(const struct lcd_op *op)
{
	return op->kind == LCD_OP_READ_STATUS || op->kind == LCD_OP_READ_DATA;
}

static bool lcd_op_is_data(const struct lcd_op *op)
{
	return op->kind == LCD_OP_DATA || op->kind == LCD_OP_READ_DATA;
}

static u32 lcd_op_duration(const struct lcd_op *op, const struct lcd_pace *pace)
{
	if (lcd_op_is_data(op))
		return pace->data;
	if (op->kind == LCD_OP_READ_STATUS)
		return 0;
	if (op->kind == LCD_OP_COMMAND && op->byte && op->byte < LCD_ENTRY)
		return pace->home;
	return pace->command;
}

/* Give the turn to the controller that is ready first, and say when to begin. */
static ktime_t lcd_bus_schedule(struct lcd_bus *bus, ktime_t earliest)
{
	struct lcd_lane *lane, *first = NULL;

	for (lane = bus->lanes; lane < bus->lanes + bus->pins.chips; lane++)
		if (lane->next != lane->end && (!first || lane->ready < first->ready))
			first = lane;
	if (!first)
		return LCD_BUS_FINISHED;

	bus->chip = first - bus->lanes;
	/* RS can change while the controller is still busy. */
	if (lcd_op_is_data(first->next) != bus->pins.rs_level)
		return earliest;
	return max(earliest, first->ready);
}

static u8 lcd_bus_data(const struct lcd_bus *bus, const struct lcd_op *op)
{
	if (bus->pins.width == 8)
		return op->byte;
	return bus->low_half ? op->byte & 0xf : op->byte >> 4;
}

/*
 * Setting many lines takes long enough to be worth doing while the controller
 * is busy. On an expander it would cost a transfer, and comes free with enable.
 */
static void lcd_bus_preset(struct lcd_bus *bus)
{
	const struct lcd_op *op = bus->lanes[bus->chip].next;

	if (bus->pins.sleeps || lcd_op_is_read(op))
		return;
	ndelay(LCD_HOLD_NS);
	bus->err = lcd_pins_preset(&bus->pins, lcd_bus_data(bus, op));
	bus->preset = true;
}

static ktime_t lcd_bus_rise(struct lcd_bus *bus, const struct lcd_op *op)
{
	if (bus->preset || lcd_op_is_read(op))
		bus->err = lcd_pins_enable(&bus->pins, bus->chip, true);
	else
		bus->err = lcd_pins_strobe(&bus->pins, bus->chip, lcd_bus_data(bus, op));

	bus->preset = false;
	bus->high = true;
	bus->rose = lcd_bus_now();
	return ktime_add_ns(bus->rose, LCD_ENABLE_HIGH_NS);
}

static void lcd_bus_sample(struct lcd_bus *bus, struct lcd_op *op)
{
	int levels = lcd_pins_sample(&bus->pins);

	if (levels < 0) {
		bus->err = levels;
	} else if (bus->low_half) {
		op->byte = op->byte << 4 | levels;
	} else {
		op->byte = levels;
		bus->sampled = lcd_bus_now();
	}
}

static ktime_t lcd_bus_fall(struct lcd_bus *bus, struct lcd_lane *lane)
{
	struct lcd_op *op = lane->next;
	ktime_t now, next, cycle_end = ktime_add_ns(bus->rose, LCD_ENABLE_CYCLE_NS);
	int err;

	if (lcd_op_is_read(op))
		lcd_bus_sample(bus, op);
	err = lcd_pins_enable(&bus->pins, bus->chip, false);
	bus->err = bus->err ?: err;
	bus->high = false;
	bus->low_half = !bus->low_half && bus->pins.width == 4 && op->kind != LCD_OP_SYNC;

	if (bus->low_half) {
		/* The cycle is usually over by now, which saves an interrupt. */
		if (bus->err || ktime_get() < cycle_end)
			return max(cycle_end, ktime_add_ns(lcd_bus_now(), LCD_HOLD_NS));
		ndelay(LCD_HOLD_NS);
		return lcd_bus_rise(bus, op);
	}

	now = lcd_bus_now();
	lane->done = now;
	lane->ready = ktime_add_ns(now, lcd_op_duration(op, &bus->pace));
	lane->next++;
	next = lcd_bus_schedule(bus, ktime_add_ns(now, LCD_GAP_NS));
	if (next != LCD_BUS_FINISHED && !bus->err)
		lcd_bus_preset(bus);
	return next;
}

static ktime_t lcd_bus_step(struct lcd_bus *bus)
{
	struct lcd_lane *lane = &bus->lanes[bus->chip];
	bool rs = lcd_op_is_data(lane->next);
	ktime_t next;

	if (bus->high) {
		next = lcd_bus_fall(bus, lane);
	} else if (rs != bus->pins.rs_level) {
		bus->err = lcd_pins_select(&bus->pins, rs);
		next = max(lane->ready, ktime_add_ns(lcd_bus_now(), LCD_GAP_NS));
	} else {
		next = lcd_bus_rise(bus, lane->next);
	}
	return bus->err ? LCD_BUS_FINISHED : next;
}

static enum hrtimer_restart lcd_bus_timer(struct hrtimer *timer)
{
	struct lcd_bus *bus = container_of(timer, struct lcd_bus, timer);
	ktime_t next = lcd_bus_step(bus);

	if (next == LCD_BUS_FINISHED) {
		complete(&bus->finished);
		return HRTIMER_NORESTART;
	}
	hrtimer_set_expires(timer, next);
	return HRTIMER_RESTART;
}

static void lcd_bus_sleep_until(ktime_t when)
{
	while (ktime_get() < when) {
		set_current_state(TASK_IDLE);
		schedule_hrtimeout(&when, HRTIMER_MODE_ABS);
	}
}

void lcd_bus_init(struct lcd_bus *bus)
{
	init_completion(&bus->finished);
	/* Not a hard timer: on PREEMPT_RT, a GPIO driver's spinlock may sleep. */
	hrtimer_setup(&bus->timer, lcd_bus_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
}

/*
 * Play what is loaded. This returns after the last edge, with the controllers
 * still busy and the timer stopped. After an error the lines are in any state.
 */
int lcd_bus_play(struct lcd_bus *bus)
{
	/* The gap covers what the caller has just done to the lines. */
	ktime_t next = lcd_bus_schedule(bus, ktime_add_ns(lcd_bus_now(), LCD_GAP_NS));
	unsigned int chip;

	bus->err = 0;
	bus->high = false;
	bus->low_half = false;
	bus->preset = false;

	if (bus->pins.sleeps) {
		for (; next != LCD_BUS_FINISHED; next = lcd_bus_step(bus))
			lcd_bus_sleep_until(next);
	} else if (next != LCD_BUS_FINISHED) {
		hrtimer_start(&bus->timer, next, HRTIMER_MODE_ABS);
		wait_for_completion(&bus->finished);
		/* The callback may still be returning on another CPU. */
		hrtimer_cancel(&bus->timer);
	}

	for (chip = 0; chip < LCD_MAX_CHIPS; chip++)
		bus->lanes[chip].next = bus->lanes[chip].end;
	return bus->err;
}

int lcd_bus_send(struct lcd_bus *bus, unsigned int chip, struct lcd_op *ops, unsigned int count)
{
	lcd_bus_load(bus, chip, ops, count);
	return lcd_bus_play(bus);
}

/* Play reads. Turning the lines round may sleep, so it is not one of the steps. */
int lcd_bus_read(struct lcd_bus *bus, unsigned int chip, struct lcd_op *ops, unsigned int count)
{
	return lcd_pins_begin_read(&bus->pins) ?: lcd_bus_send(bus, chip, ops, count) ?:
	       lcd_pins_end_read(&bus->pins);
}

/* Keep the next transfer back for at least @ns from now. */
void lcd_bus_hold(struct lcd_bus *bus, u32 ns)
{
	ktime_t until = ktime_add_ns(lcd_bus_now(), ns);
	unsigned int chip;

	for (chip = 0; chip < LCD_MAX_CHIPS; chip++)
		bus->lanes[chip].ready = max(bus->lanes[chip].ready, until);
}

/* Wait until the controllers have executed everything. */
void lcd_bus_drain(struct lcd_bus *bus)
{
	lcd_bus_sleep_until(max(bus->lanes[0].ready, bus->lanes[1].ready));
}
