// SPDX-License-Identifier: GPL-2.0
/* The real module on one side, the simulator on the other. */
#include <ctype.h>
#include <glob.h>
#include <stdarg.h>
#include <sys/utsname.h>

#include "rig.h"

#define DEVICES		"/sys/bus/platform/devices"
#define SIMULATORS	"/sys/kernel/debug/hd44780_sim"

int lcd = -1;

static char used[16][32];
static unsigned int used_count;
static const char *current;

static void hold_back(const char *device)
{
	OK(file_set(text("%s/driver_override", device), "none"));
}

static void hold_back_all(const char *pattern)
{
	glob_t found;
	size_t i;

	OK(glob(pattern, GLOB_BRACE, NULL, &found));
	for (i = 0; i < found.gl_pathc; i++)
		hold_back(found.gl_pathv[i]);
	globfree(&found);
}

/* Linux 6.1 has too few GPIO numbers for all simulators, so some are only bound while in use. */
static bool short_of_gpios(void)
{
	struct utsname system;

	return !uname(&system) && !strncmp(system.release, "6.1.", 4);
}

static void lend_simulator(const char *name, const char *action)
{
	if (!short_of_gpios() || (!isdigit(*name) && strncmp(name, "old_", 4)))
		return;
	OK(file_set(text(DEVICES "/sim-%s/driver_override", name), "hd44780_sim"));
	file_set(text("/sys/bus/platform/drivers/hd44780_sim/%s", action), text("sim-%s", name));
}

void load_if_there(const char *name)
{
	if (!access(text("/modules/%s.ko", name), F_OK))
		module_load(name);
}

void rig_start(void)
{
	log_check();
	hold_back_all(DEVICES "/lcd-*");
	if (short_of_gpios())
		hold_back_all(DEVICES "/sim-{[0-9],old_}*");

	module_load("hd44780_sim");
	module_load("gpio-pcf857x");
	load_if_there("regmap-i2c");
	module_load("pinctrl-mcp23s08");
	module_load("pinctrl-mcp23s08_i2c");
	load_if_there("fixed");
	load_if_there("gpio-shared-proxy");
	module_load("i2c-dev");
	/* I2C clients have no driver_override. The expanders are bound by now. */
	OK(file_set("/sys/bus/i2c/drivers_autoprobe", "0"));
	OK(file_set("/sys/bus/spi/drivers_autoprobe", "0"));
	module_load(DRIVER);
	log_count("taint");
	log_check();
}

void rig_finish(void)
{
	unsigned int count = used_count;
	char violations[256] = "";

	if (lcd >= 0)
		close(lcd);
	lcd = -1;
	while (used_count) {
		current = used[--used_count];
		unbind(current);
		if (!*violations)
			strcpy(violations, view_violations(look()));
	}
	while (count)
		lend_simulator(used[--count], "unbind");
	log_check();
	CHECK_STR(violations, "");
}

void use(const char *name)
{
	CHECK(used_count < ARRAY_SIZE(used));
	current = strcpy(used[used_count++], name);
	check_context("%s", name);
	lend_simulator(name, "bind");
	sim("renew");
}

/* The last part of the one path that matches, or NULL. */
static const char *find_name(const char *pattern)
{
	const char *name = NULL;
	glob_t found;

	if (!glob(pattern, GLOB_BRACE, NULL, &found))
		name = text("%s", strrchr(found.gl_pathv[found.gl_pathc - 1], '/') + 1);
	globfree(&found);
	return name;
}

int i2c_bus(void)
{
	const char *adapter = find_name(text(DEVICES "/sim-%s/i2c-*", current));

	CHECK(adapter);
	return atoi(adapter + strlen("i2c-"));
}

/* A panel without a platform device is the client on its simulator's bus, if any. */
static const char *client_of(const char *name)
{
	if (!access(text(DEVICES "/lcd-%s", name), F_OK))
		return NULL;
	return find_name(text(DEVICES "/sim-%s/{%s,spi_master/*/spi*.0}", name,
			      "i2c-*/{,i2c-*/}[0-9]*-00??")) ?: "none";
}

static int tell_bus(const char *driver, const char *action, const char *client)
{
	return file_set(text("/sys/bus/%s/drivers/%s/%s", *client == 's' ? "spi" : "i2c", driver,
			     action), client);
}

int bind_to(const char *driver, const char *name)
{
	const char *client = client_of(name);

	if (client)
		return tell_bus(driver, "bind", client);
	OK(file_set(text(DEVICES "/lcd-%s/driver_override", name), driver));
	return file_set(text("/sys/bus/platform/drivers/%s/bind", driver), text("lcd-%s", name));
}

void unbind(const char *name)
{
	const char *client = client_of(name);

	if (client) {
		tell_bus(DRIVER, "unbind", client);
		return;
	}
	hold_back(text(DEVICES "/lcd-%s", name));
	file_set(text(DEVICES "/lcd-%s/driver/unbind", name), text("lcd-%s", name));
}

void attach(void)
{
	OK(bind_to(DRIVER, current));
	if (lcd >= 0)
		close(lcd);
	lcd = open("/dev/lcd0", O_RDWR | O_CLOEXEC);
	CHECK(lcd >= 0);
}

void start(const char *name)
{
	rig_finish();
	use(name);
	attach();
}

const char *sim_file(const char *file)
{
	return text(SIMULATORS "/sim-%s/%s", current, file);
}

void sim(const char *format, ...)
{
	char line[80];
	va_list args;

	va_start(args, format);
	vsnprintf(line, sizeof(line), format, args);
	va_end(args);
	OK(file_set(sim_file("control"), line));
}

long sim_number(const char *file)
{
	return strtol(file_get(sim_file(file)), NULL, 0);
}

const struct sim_panel *look(void)
{
	static struct sim_panel panel;

	CHECK_INT(slurp(sim_file("state"), &panel, sizeof(panel)), sizeof(panel));
	return &panel;
}

const struct sim_panel *settled(void)
{
	OK(ERRNO(fsync(lcd)));
	return look();
}

void await_glass(const char *want)
{
	int tries;

	for (tries = 0; tries < 200; tries++, sleep_ms(50))
		if (!strcmp(view_glass(look()), want))
			return;
	CHECK_STR(view_glass(look()), want);
}

bool lit(const struct sim_panel *panel)
{
	return panel->levels & SIM_BIT(SIM_LIGHT);
}

long brightness(void)
{
	settled();
	return sim_number("brightness");
}

unsigned int sim_events(const struct sim_event **events)
{
	static struct sim_event log[4096];

	*events = log;
	return slurp(sim_file("log"), log, sizeof(log)) / sizeof(log[0]);
}

const char *wire(void)
{
	static char bytes[4096 * 4 + 1];
	const struct sim_event *event;
	unsigned int count = sim_events(&event);
	char *at = bytes;

	for (*at = '\0'; count; count--, event++)
		if (!event->rw)
			at += sprintf(at, "%s%02x ", event->rs ? "d" : "", event->byte);
	return bytes;
}

void refresh_every(unsigned int ms)
{
	OK(file_set(SYSFS("refresh_interval_ms"), text("%u", ms)));
}

void suspend_and_resume(void)
{
	OK(file_set("/sys/module/suspend/parameters/pm_test_delay", "0"));
	OK(file_set("/sys/power/pm_test", "devices"));
	OK(file_set("/sys/power/state", "freeze"));
}

const char *run(const char *command)
{
	if (shell(command))
		FAIL("%s", shell_output);
	return shell_output;
}

void refused(const char *command, int status, const char *words)
{
	CHECK_INT(shell(command), status);
	if (!strstr(shell_output, words))
		FAIL("it said: %s", shell_output);
}

void say_to(int fd, const char *string)
{
	CHECK_INT(write(fd, string, strlen(string)), strlen(string));
}

void say(const char *string)
{
	say_to(lcd, string);
}

int raw_data(const char *bytes)
{
	struct hd44780_lcd_batch batch = { .count = strlen(bytes) };

	memcpy(batch.bytes, bytes, batch.count);
	return IOCTL(RAW_DATA, &batch);
}

const char *screen(void)
{
	static char rows[1100];
	ssize_t len = pread(lcd, rows, sizeof(rows), 0);

	CHECK(len > 0 && rows[len - 1] == '\n');
	return view_text(rows, len);
}
