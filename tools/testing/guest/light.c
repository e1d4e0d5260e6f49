// SPDX-License-Identifier: GPL-2.0
/* A backlight that the timeout dims, and one that is made of LEDs. */
#include "rig.h"

#define LED(colour)	"/sys/class/leds/" colour "/brightness"
#define OUR_DRIVER	"/sys/bus/platform/drivers/hd44780_lcd_leds"
#define LEDS_DRIVER	"/sys/bus/platform/drivers/leds-gpio/"

TEST(a_percentage_is_of_the_highest_level)
{
	start("supply");
	run("lcdctl backlight 20%");
	CHECK_INT(brightness(), 51);
	run("lcdctl backlight 0.01%");
	CHECK_INT(brightness(), 1);
	run("lcdctl backlight 0%");
	CHECK_INT(brightness(), 0);
	refused("lcdctl backlight 101%", 2, "not within 0% to 100%");
	refused("lcdctl idle-level 256", 2, "not within 0 to 255");
	CHECK_INT(SET(SET_SETTING, setting, HD44780_LCD_SETTING_IDLE_LEVEL, 256), EINVAL);

	start("16x2");
	run("lcdctl backlight off; lcdctl backlight 20%");
	CHECK(lit(look()));
	refused("lcdctl idle-level 20%", 1, "cannot be dimmed");
	CHECK_INT(file_set(SYSFS("backlight_idle_level"), "1"), EOPNOTSUPP);
}

TEST(the_timeout_dims_to_the_idle_level)
{
	need_counted_clock();
	start("supply");
	CHECK_STR(run("lcdctl backlight 200; lcdctl idle-level 10%; lcdctl idle-level"), "26");
	run("lcdctl timeout 1");
	sleep_ms(1300);
	CHECK(sim_number("brightness") == 26 && lit(look()));
	CHECK_INT(GET(GET_BACKLIGHT, backlight).level, 26);
	CHECK_INT(GET(GET_VISIBILITY, visibility).timed_out, 1);
	say("news");
	CHECK_INT(brightness(), 200);
	CHECK_INT(GET(GET_VISIBILITY, visibility).timed_out, 0);

	/* It neither brightens a light, nor lights one that is off. */
	run("lcdctl backlight 9; sleep 2");
	CHECK_INT(brightness(), 9);
	CHECK_INT(GET(GET_VISIBILITY, visibility).timed_out, 0);
	run("lcdctl backlight 200; sleep 2; lcdctl backlight off; sleep 2");
	CHECK_INT(brightness(), 0);
	run("lcdctl backlight on");
	CHECK_INT(brightness(), 200);

	sleep_ms(1300);
	suspend_and_resume();
	CHECK_INT(brightness(), 200);
	sleep_ms(1300);
	OK(file_set(DIMMER("brightness"), "0"));
	say("more");
	CHECK_INT(brightness(), 0);
	OK(file_set(DIMMER("brightness"), "100"));
	say("again");
	CHECK_INT(brightness(), 100);

	/* A look is enough for the timeout to start afresh. */
	sleep_ms(1300);
	OK(file_set(DIMMER("brightness"), "255"));
	CHECK_STR(file_get(SYSFS("backlight")), "255");
	sleep_ms(1300);
	CHECK_INT(sim_number("brightness"), 26);
	unbind("supply");
	CHECK_INT(sim_number("brightness"), 255);
}

/* Red is on a chip that sleeps, and green on one that does not. */
static const char *colour(void)
{
	__u32 levels;

	sleep_ms(50);
	levels = look()->levels;
	return text("%s%s", levels & SIM_BIT(SIM_LIGHT) ? "R" : "",
		    levels & SIM_BIT(SIM_POWER) ? "G" : "");
}

static void start_with_leds(void)
{
	start("leds");
	load_if_there("leds-gpio");
	file_set(LEDS_DRIVER "bind", "colours");
	await_path(LED("green"));
	sleep_ms(500);
}

/* The kernel warns of a device that is waiting just when it checks for those. */
static void excuse_the_wait(void)
{
	log_count("deferred probe pending: hd44780_lcd_leds");
}

TEST(leds_keep_their_colour_and_their_files)
{
	start_with_leds();
	CHECK_STR(colour(), "RG");
	OK(file_set(LED("green"), "0"));
	run("lcdctl backlight off");
	CHECK_STR(colour(), "");
	run("lcdctl backlight on");
	CHECK_STR(colour(), "R");

	OK(file_set(LED("red"), "0"));
	CHECK_STR(run("lcdctl backlight"), "0");
	OK(file_set(LED("green"), "1"));
	CHECK_STR(run("lcdctl backlight"), "1");
	run("lcdctl timeout 1; sleep 2");
	CHECK_STR(colour(), "");
	run("lcdctl timeout off");
	CHECK_STR(colour(), "G");
	suspend_and_resume();
	CHECK_STR(colour(), "G");

	run("lcdctl backlight off");
	run("cd " OUR_DRIVER "; set -- *.auto; echo $1 >unbind; echo $1 >bind");
	run("lcdctl backlight on; lcdctl dark-at-exit on");
	CHECK_STR(colour(), "G");
	close(lcd);
	lcd = -1;
	module_unload(DRIVER);
	CHECK_STR(colour(), "");
	excuse_the_wait();
}

TEST(the_text_does_not_depend_on_the_leds)
{
	start_with_leds();
	OK(file_set(LEDS_DRIVER "unbind", "colours"));
	say("\e[L-alone");
	CHECK_GLASS("alone|");
	OK(file_set(LEDS_DRIVER "bind", "colours"));
	sleep_ms(500);
	CHECK_STR(colour(), "");
	run("lcdctl backlight on");
	CHECK_STR(colour(), "RG");

	OK(file_set(LEDS_DRIVER "unbind", "colours"));
	start("leds");
	say("again");
	CHECK_GLASS("again|");
	unbind("leds");
	excuse_the_wait();
}

static void look_on_and_on(int unused)
{
	for (;;)
		GET(GET_BACKLIGHT, backlight);
}

TEST(leds_that_come_after_the_timeout_wake_with_the_text)
{
	start_with_leds();
	run("lcdctl timeout 1");
	for (int i = 0; i < 3; i++) {
		pid_t looker;

		OK(file_set(LEDS_DRIVER "unbind", "colours"));
		sleep_ms(1200);
		looker = spawn(look_on_and_on, 0);
		OK(file_set(LEDS_DRIVER "bind", "colours"));
		sleep_ms(20);
		kill_now(looker);
		say("x");
		CHECK(lit(settled()));
	}
	excuse_the_wait();
}

static void rebind_leds(int unused)
{
	for (;;) {
		file_set(LEDS_DRIVER "unbind", "colours");
		file_set(LEDS_DRIVER "bind", "colours");
	}
}

TEST(the_panel_and_its_leds_may_be_rebound_at_once)
{
	pid_t rebinder;

	if (!getenv("HOST_CLOCK"))
		check_skip("this is for the debug kernel");
	start_with_leds();
	rebinder = spawn(rebind_leds, 0);
	for (int i = 0; i < 12; i++) {
		unbind("leds");
		attach();
	}
	kill_now(rebinder);
	file_set(LEDS_DRIVER "bind", "colours");
	sleep_ms(500);
	run("lcdctl backlight off");
	CHECK_STR(colour(), "");
	excuse_the_wait();
}

TEST(visibility_counts_the_cells_under_no_cover)
{
	int low, high;

	start("8x2");
	low = open("/dev/lcd0", O_WRONLY);
	high = open("/dev/lcd0", O_WRONLY);
	CHECK_INT(GET(GET_VISIBILITY, visibility).cells, 16);
	OK(SET(SET_WINDOW, window, 0, 0, 1, 8, HD44780_LCD_WINDOW_COVER));
	OK(ioctl(low, HD44780_LCD_SET_WINDOW,
		 &(struct hd44780_lcd_window){ 0, 5, 2, 3, HD44780_LCD_WINDOW_COVER }));
	CHECK_INT(GET(GET_VISIBILITY, visibility).cells, 5);
	CHECK_INT(GET(GET_VISIBILITY, visibility).serial, 1);
	close(lcd);
	lcd = high;
	CHECK_INT(GET(GET_VISIBILITY, visibility).cells, 10);
	CHECK_INT(GET(GET_VISIBILITY, visibility).serial, 2);
	close(low);
}
