// SPDX-License-Identifier: GPL-2.0
/*
 * The GPIO engine. lcd_gpio_step() sets the next edge and says when it wants to
 * run again. Every such time counts from a reading of the clock taken after the
 * edge, so a late timer or a slow expander can only make a wait longer.
 */
#include <linux/completion.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/hrtimer.h>

#include "compat.h"
#include "transport/gpio.h"
#include "transport/gpio_lines.h"
#include "transport/transport.h"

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

#define LCD_GPIO_FINISHED	KTIME_MAX

/**
 * struct lcd_gpio - the GPIO engine
 * @transport: the queues that it plays
 * @lines: the GPIOs
 * @timer: ends every pulse and every wait, unless the lines sleep
 * @finished: the timer has played the last edge
 * @chip: the controller whose turn it is
 * @high: its enable line is high
 * @low_half: the pulse is the second of a byte
 * @preset: the data lines are set for the next pulse
 * @rose: when the enable line last rose
 * @err: the first error from the lines
 *
 * The timer needs no lock, because the caller sleeps for as long as it runs.
 */
struct lcd_gpio {
	struct lcd_transport transport;
	struct lcd_lines lines;
	struct hrtimer timer;
	struct completion finished;
	unsigned int chip;
	bool high;
	bool low_half;
	bool preset;
	ktime_t rose;
	int err;
};

static struct lcd_gpio *to_lcd_gpio(struct lcd_transport *transport)
{
	return container_of(transport, struct lcd_gpio, transport);
}

/* Give the turn to the controller that is ready first, and say when to begin. */
static ktime_t lcd_gpio_schedule(struct lcd_gpio *bus, ktime_t earliest)
{
	struct lcd_queue *queue, *first = NULL, *queues = bus->transport.queues;

	for (queue = queues; queue < queues + bus->lines.chips; queue++)
		if (queue->next != queue->end && (!first || queue->ready < first->ready))
			first = queue;
	if (!first)
		return LCD_GPIO_FINISHED;

	bus->chip = first - queues;
	/* RS can change while the controller is still busy. */
	if (lcd_op_is_data(first->next) != bus->lines.rs_level)
		return earliest;
	return max(earliest, first->ready);
}

static u8 lcd_gpio_data(const struct lcd_gpio *bus, const struct lcd_op *op)
{
	if (bus->lines.width == 8)
		return op->byte;
	return bus->low_half ? op->byte & 0xf : op->byte >> 4;
}

/*
 * Setting many lines takes long enough to be worth doing while the controller
 * is busy. On an expander it would cost a transfer, and comes free with enable.
 */
static void lcd_gpio_preset(struct lcd_gpio *bus)
{
	const struct lcd_op *op = bus->transport.queues[bus->chip].next;

	if (bus->lines.sleeps || lcd_op_is_read(op))
		return;
	ndelay(LCD_HOLD_NS);
	bus->err = lcd_lines_preset(&bus->lines, lcd_gpio_data(bus, op));
	bus->preset = true;
}

static ktime_t lcd_gpio_rise(struct lcd_gpio *bus, const struct lcd_op *op)
{
	if (bus->preset || lcd_op_is_read(op))
		bus->err = lcd_lines_enable(&bus->lines, bus->chip, true);
	else
		bus->err = lcd_lines_strobe(&bus->lines, bus->chip, lcd_gpio_data(bus, op));

	bus->preset = false;
	bus->high = true;
	bus->rose = lcd_transport_now();
	return ktime_add_ns(bus->rose, LCD_ENABLE_HIGH_NS);
}

static void lcd_gpio_sample(struct lcd_gpio *bus, struct lcd_op *op)
{
	int levels = lcd_lines_sample(&bus->lines);

	if (levels < 0) {
		bus->err = levels;
	} else if (bus->low_half) {
		op->byte = op->byte << 4 | levels;
	} else {
		op->byte = levels;
		bus->transport.sampled = lcd_transport_now();
	}
}

static ktime_t lcd_gpio_fall(struct lcd_gpio *bus, struct lcd_queue *queue)
{
	struct lcd_op *op = queue->next;
	ktime_t now, next, cycle_end = ktime_add_ns(bus->rose, LCD_ENABLE_CYCLE_NS);
	int err;

	if (lcd_op_is_read(op))
		lcd_gpio_sample(bus, op);
	err = lcd_lines_enable(&bus->lines, bus->chip, false);
	if (!bus->err)
		bus->err = err;
	bus->high = false;
	bus->low_half = !bus->low_half && bus->lines.width == 4 && op->kind != LCD_OP_SYNC;

	if (bus->low_half) {
		/* The cycle is usually over by now, which saves an interrupt. */
		if (bus->err || ktime_get() < cycle_end)
			return max(cycle_end, ktime_add_ns(lcd_transport_now(), LCD_HOLD_NS));
		ndelay(LCD_HOLD_NS);
		return lcd_gpio_rise(bus, op);
	}

	now = lcd_transport_now();
	lcd_queue_advance(queue, now);
	next = lcd_gpio_schedule(bus, ktime_add_ns(now, LCD_GAP_NS));
	if (next != LCD_GPIO_FINISHED && !bus->err)
		lcd_gpio_preset(bus);
	return next;
}

static ktime_t lcd_gpio_step(struct lcd_gpio *bus)
{
	struct lcd_queue *queue = &bus->transport.queues[bus->chip];
	bool rs = lcd_op_is_data(queue->next);
	ktime_t next;

	if (bus->high) {
		next = lcd_gpio_fall(bus, queue);
	} else if (rs != bus->lines.rs_level) {
		bus->err = lcd_lines_select(&bus->lines, rs);
		next = max(queue->ready, ktime_add_ns(lcd_transport_now(), LCD_GAP_NS));
	} else {
		next = lcd_gpio_rise(bus, queue->next);
	}
	return bus->err ? LCD_GPIO_FINISHED : next;
}

static enum hrtimer_restart lcd_gpio_timer(struct hrtimer *timer)
{
	struct lcd_gpio *bus = container_of(timer, struct lcd_gpio, timer);
	ktime_t next = lcd_gpio_step(bus);

	if (next == LCD_GPIO_FINISHED) {
		complete(&bus->finished);
		return HRTIMER_NORESTART;
	}
	hrtimer_set_expires(timer, next);
	return HRTIMER_RESTART;
}

static int lcd_gpio_play(struct lcd_transport *transport)
{
	struct lcd_gpio *bus = to_lcd_gpio(transport);
	/* The gap covers what the caller has just done to the lines. */
	ktime_t next = lcd_gpio_schedule(bus, ktime_add_ns(lcd_transport_now(), LCD_GAP_NS));

	bus->err = 0;
	bus->high = false;
	bus->low_half = false;
	bus->preset = false;

	if (bus->lines.sleeps) {
		for (; next != LCD_GPIO_FINISHED; next = lcd_gpio_step(bus))
			lcd_transport_sleep_until(next);
	} else if (next != LCD_GPIO_FINISHED) {
		hrtimer_start(&bus->timer, next, HRTIMER_MODE_ABS);
		wait_for_completion(&bus->finished);
		/* The callback may still be returning on another CPU. */
		hrtimer_cancel(&bus->timer);
	}
	return bus->err;
}

static int lcd_gpio_idle(struct lcd_transport *transport)
{
	return lcd_lines_idle(&to_lcd_gpio(transport)->lines);
}

/* Changing a line's direction may sleep, so this is not one of the timer's steps. */
static int lcd_gpio_turn(struct lcd_transport *transport, bool reading)
{
	struct lcd_lines *lines = &to_lcd_gpio(transport)->lines;

	return reading ? lcd_lines_begin_read(lines) : lcd_lines_end_read(lines);
}

static const struct lcd_transport_ops lcd_gpio_ops = {
	.play = lcd_gpio_play,
	.idle = lcd_gpio_idle,
	.turn = lcd_gpio_turn,
};

struct lcd_transport *devm_lcd_gpio_create(struct device *dev, bool allow_reads)
{
	struct lcd_gpio *bus;
	int ret;

	bus = devm_kzalloc(dev, sizeof(*bus), GFP_KERNEL);
	if (!bus)
		return ERR_PTR(-ENOMEM);

	ret = lcd_lines_request(&bus->lines, dev);
	if (ret)
		return ERR_PTR(ret);
	if (allow_reads && !bus->lines.rw)
		return ERR_PTR(dev_err_probe(dev, -EINVAL, "hit,allow-reads needs rw-gpios\n"));

	init_completion(&bus->finished);
	/* Not a hard timer: on PREEMPT_RT, a GPIO driver's spinlock may sleep. */
	hrtimer_setup(&bus->timer, lcd_gpio_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	if (hrtimer_resolution > NSEC_PER_USEC)
		dev_warn_once(dev, "no high-resolution timers, output will be slow\n");

	bus->transport.ops = &lcd_gpio_ops;
	bus->transport.name = "GPIO";
	bus->transport.chips = bus->lines.chips;
	bus->transport.eight_bit = bus->lines.width == 8;
	bus->transport.can_read = allow_reads;
	bus->transport.slow = bus->lines.sleeps;
	return &bus->transport;
}
