// SPDX-License-Identifier: GPL-2.0
/* The inside of a controller: what whole bytes do, and how long they take. */
#ifdef __KERNEL__
#include <linux/math64.h>
#else
#define div_u64(dividend, divisor)	((dividend) / (divisor))
#endif

#include "controller.h"

static __u64 scaled(const struct sim_panel *panel, __u64 ns_at_270khz)
{
	return div_u64(ns_at_270khz * 270000, panel->spec.osc_hz);
}

static void occupy(struct sim_chip *chip, __u64 now, __u64 busy, __u64 after)
{
	chip->busy_until = now + busy;
	chip->deaf_until = now + busy + after;
	chip->deaf_reason = SIM_BUSY;
}

static void occupy_briefly(const struct sim_panel *panel, struct sim_chip *chip, __u64 now,
			   bool data)
{
	unsigned int update_ns = panel->spec.st7032 ? 0 : panel->spec.aip31068 ? 6000 : 4000;

	occupy(chip, now, panel->spec.byte_ns ?: scaled(panel, 37000),
	       data ? scaled(panel, update_ns) : 0);
}

unsigned int sim_line_length(const struct sim_panel *panel, const struct sim_chip *chip)
{
	return (panel->spec.oled ? 128 : 80) >> chip->two_lines;
}

void sim_chip_reset(struct sim_panel *panel, struct sim_chip *chip, __u64 now)
{
	unsigned int i;

	*chip = (struct sim_chip){ .eight_bit = true, .increment = true };
	for (i = 0; i < sizeof(chip->ddram); i++)
		chip->ddram[i] = 0x20;
	/* The reset does not touch CGRAM, which comes up as it likes. */
	for (i = 0; i < sizeof(chip->cgram); i++)
		chip->cgram[i] = i * 37 + 11;
	occupy(chip, now, panel->spec.oled ? 500000000 : panel->spec.aip31068 ? 50000000 : 40000000,
	       0);
	chip->deaf_reason = SIM_POWER_ON;
	chip->oled_off = panel->spec.oled && !panel->spec.oled_starts_on;
}

static void count(const struct sim_panel *panel, struct sim_chip *chip, bool up)
{
	unsigned int end = sim_line_length(panel, chip) - 1;
	unsigned int top = chip->two_lines ? 0x40 + end : end;
	unsigned int at = chip->counter;

	if (panel->spec.counter_runs_on)
		chip->counter = (at + (up ? 1 : 127)) % 128;
	else if (chip->in_cgram)
		chip->counter = (at + (up ? 1 : 63)) % 64;
	else if (up)
		chip->counter = at == top ? 0 : at == end ? 0x40 : (at + 1) % 128;
	else
		chip->counter = !at ? top : chip->two_lines && at == 0x40 ? end : at - 1;
}

static void scroll(const struct sim_panel *panel, struct sim_chip *chip, bool left)
{
	unsigned int length = sim_line_length(panel, chip);

	chip->scroll = (chip->scroll + length + (left ? 1 : -1)) % length;
}

static __u8 *memory(struct sim_chip *chip)
{
	if (!chip->in_cgram)
		return &chip->ddram[chip->counter];
	return chip->counter < 64 ? &chip->cgram[chip->counter] : &chip->nothing;
}

static void set_ddram_address(struct sim_panel *panel, struct sim_chip *chip, __u8 address)
{
	if ((chip->two_lines ? address % 0x40 : address) >= sim_line_length(panel, chip))
		panel->violations[SIM_BAD_ADDRESS]++;
	chip->counter = address;
	chip->in_cgram = false;
}

static void function_set(struct sim_chip *chip, __u64 now, __u8 byte)
{
	static const __u32 wake_up_ns[] = { 4100000, 100000 };

	/* Initialisation by instruction, straight after power-on, has its own waits. */
	if (chip->eight_bit && byte & 0x10 && chip->wake_ups < 2) {
		if (now + wake_up_ns[chip->wake_ups] > chip->deaf_until) {
			occupy(chip, now, wake_up_ns[chip->wake_ups], 0);
			chip->deaf_reason = SIM_INIT_WAIT;
		}
		chip->wake_ups++;
	}
	chip->eight_bit = byte & 0x10;
	chip->two_lines = byte & 0x08;
	chip->font_table = byte & 0x03;
	chip->big_font = byte & 0x04 && !chip->two_lines;
	if (chip->function_run < 3)
		chip->function_run++;
}

/* N and F may only be set before anything else, or by the whole sequence. */
static void end_function_run(struct sim_panel *panel, struct sim_chip *chip)
{
	__u8 duty = 1 + chip->two_lines + 2 * chip->big_font;

	if (chip->settled_duty && duty != chip->settled_duty && chip->function_run < 3)
		panel->violations[SIM_FUNCTION_CHANGE]++;
	chip->settled_duty = duty;
	chip->function_run = 0;
	chip->wake_ups = 2;
}

static void clear_or_home(struct sim_panel *panel, struct sim_chip *chip, __u64 now, bool clear)
{
	__u64 ns = panel->spec.oled ? 6200000 : scaled(panel, 1520000);
	unsigned int i;

	occupy(chip, now, clear && panel->spec.clear_ns ? panel->spec.clear_ns : ns, 0);
	chip->scroll = 0;
	if (!clear || !panel->spec.clear_keeps_address)
		set_ddram_address(panel, chip, 0);
	if (!clear)
		return;
	chip->increment = true;
	for (i = 0; i < sizeof(chip->ddram); i++)
		chip->ddram[i] = 0x20;
}

/* Returns whether @byte is one that an ST7032 takes in its own way. */
static bool st7032_instruction(struct sim_panel *panel, struct sim_chip *chip, __u64 now, __u8 byte)
{
	if ((byte & 0xe0) == 0x20) {
		chip->two_lines = byte & 0x08;
		chip->double_height = byte & 0x04;
		chip->extended = byte & 0x01;
		/* It may change its lines at any time. */
		chip->settled_duty = 0;
		return true;
	}
	if (!chip->extended || byte < 0x10 || byte >= 0x80)
		return false;

	if (byte >> 4 == 5) {
		chip->booster = byte & 0x04;
		chip->contrast = (byte & 0x03) << 4 | (chip->contrast & 0x0f);
		if (chip->booster && !panel->spec.low_voltage)
			panel->violations[SIM_OVERVOLTAGE]++;
	} else if (byte >> 4 == 6) {
		if (byte & 0x08 && !chip->follower) {
			occupy(chip, now, 200000000, 0);
			chip->deaf_reason = SIM_INIT_WAIT;
		}
		chip->follower = byte & 0x08;
	} else if (byte >> 4 == 7) {
		chip->contrast = (chip->contrast & 0x30) | (byte & 0x0f);
	}
	return true;
}

static void instruction(struct sim_panel *panel, struct sim_chip *chip, __u64 now, __u8 byte)
{
	if (panel->spec.st7032 && st7032_instruction(panel, chip, now, byte))
		return;

	if (byte & 0x80) {
		set_ddram_address(panel, chip, byte & 0x7f);
	} else if (byte & 0x40) {
		chip->counter = byte & 0x3f;
		chip->in_cgram = true;
	} else if (byte & 0x20) {
		function_set(chip, now, byte);
	} else if (byte & 0x10) {
		if (panel->spec.oled && (byte & 0x03) == 0x03)
			chip->oled_off = byte != 0x17;
		else if (byte & 0x08)
			scroll(panel, chip, !(byte & 0x04));
		else
			count(panel, chip, byte & 0x04);
	} else if (byte & 0x08) {
		chip->display = byte & 0x04;
		chip->cursor = byte & 0x02;
		chip->blink = byte & 0x01;
	} else if (byte & 0x04) {
		chip->increment = byte & 0x02;
		chip->follow = byte & 0x01;
	} else if (byte) {
		clear_or_home(panel, chip, now, byte == 0x01);
	}
}

void sim_chip_write(struct sim_panel *panel, struct sim_chip *chip, __u64 now, bool rs, __u8 byte)
{
	occupy_briefly(panel, chip, now, rs);
	chip->read_valid = !rs && byte >= 0x40;
	if (rs || (byte & 0xe0) != 0x20)
		end_function_run(panel, chip);

	if (!rs) {
		panel->commands++;
		instruction(panel, chip, now, byte);
		return;
	}
	panel->data_writes++;
	*memory(chip) = byte;
	count(panel, chip, chip->increment);
	if (chip->follow && !chip->in_cgram)
		scroll(panel, chip, chip->increment);
}

/* The byte that a read starting now gives. */
__u8 sim_chip_peek(struct sim_panel *panel, struct sim_chip *chip, __u64 now, bool rs)
{
	if (!rs)
		return (now < chip->busy_until || panel->stuck_busy ? 0x80 : 0) | chip->counter;
	if (chip->read_valid)
		return *memory(chip);
	panel->violations[SIM_STALE_READ]++;
	return ~*memory(chip);
}

/* A read of data has ended. */
void sim_chip_fetched(struct sim_panel *panel, struct sim_chip *chip, __u64 now)
{
	occupy_briefly(panel, chip, now, true);
	count(panel, chip, chip->increment);
}
