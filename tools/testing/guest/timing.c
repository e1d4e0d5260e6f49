// SPDX-License-Identifier: GPL-2.0
/* The datasheet's times, and initialisation from any state. */
#include "rig.h"

static void exercise(void)
{
	say("some text that wraps");
	settled();
	OK(COMMANDS(0x01, 0x0c, 0x02, 0x06));
	say("é\nok");
}

TEST(each_oscillator_on_each_bus)
{
	static const struct {
		const char *name;
		unsigned int hz;
	} runs[] = {
		{ "16x2", 190000 }, { "16x2", 270000 }, { "16x2", 350000 },
		{ "16x2_8", 190000 }, { "16x2_8", 270000 }, { "16x2_8", 350000 },
		{ "270k", 270000 }, { "270k_8", 270000 }, { "350k", 350000 }, { "350k_8", 350000 },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(runs); i++) {
		use(runs[i].name);
		sim("oscillator %u", runs[i].hz);
		attach();
		exercise();
		CHECK_GLASS("{00}|ok");
		CHECK_INT(look()->rw_rises, 0);
		rig_finish();
	}
}

TEST(a_clock_set_too_fast_is_caught)
{
	if (getenv("HOST_CLOCK"))
		check_skip("needs timers that are not late");
	use("270k");
	sim("oscillator 190000");
	attach();
	exercise();
	CHECK(settled()->violations[SIM_BUSY]);
	CHECK(strcmp(view_glass(look()), "{00}|ok"));
	sim("forget");
}

static void start_from(const char *name, unsigned int bits, bool pending, unsigned int nibble)
{
	start(name);
	say("\e[LC\e[LLleft over");
	unbind(name);
	sim("interface %u %u %u", bits, pending, nibble);
	check_context("%s from %u bits, pending %d: %x", name, bits, pending, nibble);
	attach();
	CHECK_GLASS("|");
	CHECK_STR(view_cursor(look()), "");
	say("ok");
	CHECK_GLASS("ok|");
	/* The stray instruction is not the driver's choice, and may be any address. */
	CHECK(look()->violations[SIM_BAD_ADDRESS] <= pending);
	if (!strcmp(view_violations(look()), "bad-address "))
		sim("forget");
}

TEST(initialisation_from_any_state)
{
	static const char *const names[] = { "16x2", "16x2_8" };
	unsigned int i, nibble;

	for (i = 0; i < ARRAY_SIZE(names); i++) {
		start_from(names[i], 8, false, 0);
		start_from(names[i], 4, false, 0);
		for (nibble = 0; nibble < 16; nibble++)
			start_from(names[i], 4, true, nibble);
	}
}

TEST(the_datasheets_sequence_and_its_waits)
{
	const struct sim_event *events;

	start("270k");
	/* DB0 to DB3 are open, and read as ones until the bus has four bits. */
	CHECK(!strncmp(wire(), "3f 3f 3f 2f 28 02 08 01 ", 24));

	/* The simulator only knows these two waits after power-on. */
	sim("interface 8");
	sim("forget");
	OK(SET(REINIT, reinit, 1));
	CHECK(sim_events(&events) > 3);
	CHECK(events[1].start - events[0].end > 4100000);
	CHECK(events[2].start - events[1].end > 100000);
}

TEST(the_ws0010_is_never_switched_off)
{
	unsigned int nibble;

	start("oled");
	say("OLED");
	for (nibble = 0; nibble < 16; nibble++) {
		settled();
		sim("interface 4 1 %u", nibble);
		sim("forget");
		OK(SET(REINIT, reinit, 1));
		CHECK_GLASS("OLED|||");
		CHECK(!strstr(wire(), " 13 ") && strncmp(wire(), "13 ", 3));
	}
	CHECK_INT(COMMANDS(0x13), EINVAL);
	OK(COMMANDS(0x17, 0x01, 0x80 | 0x3f));
	CHECK_INT(GET(GET_INFO, info).line_length, 64);
}

TEST(odd_clones)
{
	/* A Clear of 2.4 ms that leaves the counter alone needs no setting. */
	use("16x2");
	sim("clone 0 2400000 1");
	attach();
	say("text\fmore");
	CHECK_GLASS("more|");

	/* A raw Clear gets the wait that the clock implies. */
	rig_finish();
	use("slow");
	sim("clone 500000 2400000 1");
	attach();
	say("500 us a byte");
	OK(COMMANDS(0x01));
	OK(raw_data("home"));
	CHECK_GLASS("home|");
}

TEST(the_trace_is_a_vcd_file)
{
	start("16x2");
	say("A");
	settled();
	sim("forget");
	say("B");
	settled();
	OK(shell(text("grep -c -e '^1k$' -e '^.var wire 1 k E ' %s", sim_file("trace.vcd"))));
	CHECK_STR(shell_output, "3");
}
