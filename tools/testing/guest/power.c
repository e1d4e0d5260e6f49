// SPDX-License-Identifier: GPL-2.0
/* Backlight, supply, suspend and resume. */
#include "rig.h"

TEST(a_switched_backlight)
{
	start("16x2");
	OK(SET(SET_BACKLIGHT, backlight, 0));
	CHECK(!lit(settled()));
	CHECK_INT(GET(GET_BACKLIGHT, backlight).level, 0);
	OK(file_set(SYSFS("backlight"), "1\n"));
	CHECK(lit(settled()));
	CHECK_INT(file_set(SYSFS("backlight"), "2"), EINVAL);
	CHECK_STR(file_get(SYSFS("backlight")), "1");

	say("\e[L-\e[L*");
	sleep_ms(3500);
	CHECK(lit(look()));
	sleep_ms(1500);
	CHECK(!lit(look()));
}

TEST(a_flash_shows_whether_the_light_is_on_or_off)
{
	start("16x2");
	run("cat /flash.out >/dev/lcd0");
	CHECK(!lit(settled()) || getenv("HOST_CLOCK"));
	sleep_ms(500);
	CHECK(lit(settled()));
	say("\e[L-\e[?5h");
	CHECK(lit(settled()) || getenv("HOST_CLOCK"));
	sleep_ms(500);
	CHECK(!lit(settled()));

	/* Without a light, the text blinks. */
	start("bare");
	say("text\e[?5h");
	CHECK(!settled()->chip[0].display || getenv("HOST_CLOCK"));
	await_glass("text|");
}

TEST(the_light_goes_off_when_nothing_changes)
{
	int i;

	start("dark");
	/* Neither the same text again nor a repair is a change. */
	refresh_every(500);
	for (i = 0; i < 8; i++, sleep_ms(500)) {
		say("\fthe same");
		CHECK(lit(settled()) || i > (getenv("HOST_CLOCK") ? 0 : 3));
	}
	refresh_every(0);
	CHECK(!lit(settled()));
	CHECK_STR(file_get(SYSFS("backlight")), "0");
	CHECK_GLASS("the same|");

	say("!");
	CHECK(lit(settled()));
	sleep_ms(3500);
	CHECK(!lit(look()));
	run("lcdctl backlight on");
	CHECK(lit(look()));

	/* A light that was switched off stays off. */
	say("\e[L-news");
	CHECK(!lit(settled()));
	CHECK_STR(run("lcdctl timeout; lcdctl backlight on; lcdctl timeout off"), "3");
	sleep_ms(3500);
	CHECK(lit(look()));
}

TEST(dark_at_exit)
{
	start("dark");
	say("gone");
	unbind("dark");
	CHECK(!lit(look()) && !look()->chip[0].display);

	use("stream");
	OK(bind_to(DRIVER, "stream"));
	CHECK_STR(run("lcdctl dark-at-exit; lcdctl dark-at-exit on; lcdctl text 0 0 gone"), "off");
	close(lcd);
	lcd = -1;
	module_unload(DRIVER);
	CHECK(!lit(look()) && !look()->chip[0].display);
}

TEST(every_backlight_gpio_is_switched)
{
	const __u32 both = SIM_BIT(SIM_LIGHT) | SIM_BIT(SIM_POWER);

	start("two_lights");
	CHECK_INT(settled()->levels & both, both);
	say("\e[L-");
	CHECK_INT(settled()->levels & both, 0);
}

TEST(a_dimmed_backlight)
{
	start("supply");
	CHECK_INT(brightness(), 255);
	CHECK(GET(GET_INFO, info).caps & HD44780_LCD_CAP_DIMMING);
	CHECK_STR(file_get(SYSFS("max_backlight")), "255");
	OK(SET(SET_BACKLIGHT, backlight, 40));
	CHECK_INT(GET(GET_BACKLIGHT, backlight).level, 40);
	CHECK_INT(brightness(), 40);
	say("\e[L-");
	CHECK_INT(brightness(), 0);
	say("\e[L+");
	CHECK_INT(brightness(), 40);
	say("\e[>90b");
	CHECK_INT(brightness(), 90);
	OK(file_set(SYSFS("backlight"), "7"));
	CHECK_INT(brightness(), 7);
	OK(file_set("/sys/class/backlight/sim-supply/brightness", "255"));
	CHECK_INT(GET(GET_BACKLIGHT, backlight).level, 255);
	say("text");
	CHECK_INT(brightness(), 255);
}

TEST(a_light_switched_off_behind_our_back)
{
	static const char *const ways[][2] = {
		{ DIMMER("bl_power"), "4" }, { DIMMER("brightness"), "0" },
	};
	unsigned int i;

	start("supply");
	for (i = 0; i < ARRAY_SIZE(ways); i++) {
		check_context("%s", ways[i][0]);
		OK(file_set(ways[i][0], ways[i][1]));
		CHECK_STR(file_get(SYSFS("backlight")), "0");
		CHECK_INT(GET(GET_BACKLIGHT, backlight).level, 0);
		say("text leaves it off, and so does a suspend");
		suspend_and_resume();
		CHECK_INT(brightness(), 0);
		say("\e[L+");
		CHECK_INT(brightness(), 255);

		/* Also if we have not looked in between. */
		OK(file_set(ways[i][0], ways[i][1]));
		say("\e[L+");
		CHECK_INT(brightness(), 255);
		CHECK_STR(file_get(SYSFS("backlight")), "255");
	}
	OK(file_set(DIMMER("brightness"), "0"));
	CHECK_STR(file_get(SYSFS("backlight")), "0");
	OK(file_set(DIMMER("brightness"), "255"));
	CHECK_STR(file_get(SYSFS("backlight")), "255");
}

TEST(a_supply_that_fails_at_resume_is_retried)
{
	start("weak_supply");
	say("back again");
	sim("supply-fails 4");
	suspend_and_resume();
	await_glass("back again|");
	OK(ERRNO(fsync(lcd)));
	CHECK_INT(log_count("enabling vdd-supply failed"), 1);
	/* The regulator core's own. */
	log_count("failed to enable");
}

TEST(the_supply_is_on_while_bound)
{
	use("supply");
	CHECK(!look()->powered);
	attach();
	CHECK(look()->powered);
	unbind("supply");
	CHECK(!look()->powered);
}

static void suspend_and_check(const char *name, bool cut)
{
	start(name);
	say("before €\1\e[LG11f;\e[LR\e[?25h");
	if (cut) {
		settled();
		/* At the first edge from now on, which is the backlight going off. */
		sim("power-cycle 1");
	}

	suspend_and_resume();
	CHECK(!look()->armed);
	CHECK(!strncmp(view_glass(look()), " before {00}{01}|", 17));
	CHECK_STR(view_glyph(look(), 0, 8), "..### .#... ####. .#... ####. .#... ..### .....");
	CHECK_STR(view_glyph(look(), 0, 9), "##### ..... ..... ..... ..... ..... ..... .....");
	CHECK_STR(view_cursor(look()), "0,10 ");
	CHECK(lit(look()) || !GET(GET_INFO, info).max_backlight);
}

TEST(resume_brings_everything_back)
{
	suspend_and_check("16x2", false);
	suspend_and_check("reads", true);
	suspend_and_check("i2c", true);
	suspend_and_check("stream_reads", true);
	suspend_and_check("aip", false);
	suspend_and_check("st", false);
	suspend_and_check("hc595", true);
	suspend_and_check("supply", false);
	CHECK_INT(brightness(), 255);
	/* Twice from power-on, in 8-bit mode: the supply was really cut. */
	CHECK(strstr(strstr(wire(), "3f 3f 3f 2f") + 1, "3f 3f 3f 2f"));
}
