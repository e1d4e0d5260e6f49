// SPDX-License-Identifier: GPL-2.0
/* lcdctl attach and detach: from the overlays' parameters to the driver's properties. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lcdctl.h"

#define DRIVER		"/sys/bus/i2c/drivers/hd44780_lcd"
#define CHIP_NAMES	"pcf8574|aip31068|st7032"

/* In the order of CHIP_NAMES, and then the one that "ws0010" makes of the first. */
enum chip { PCF8574, AIP31068, ST7032, WS0010, CHIPS };

static const char *const client_names[CHIPS] = {
	"hd44780-pcf8574", "aip31068", "st7032", "ws0010-pcf8574",
};

#define BACKPACKS	(BIT(PCF8574) | BIT(WS0010))
#define ALL		(BIT(CHIPS) - 1)

enum type { NUMBER, CHOICE, FLAG, FLAG_AS_NUMBER };

static const struct parameter {
	const char *name;
	const char *property;
	unsigned int chips;
	enum type type;
	long min, max;
	const char *choices;
} parameters[] = {
	{ "display_width", "display-width-chars", ALL, NUMBER, 1, 128 },
	{ "display_height", "display-height-chars", ALL, NUMBER, 1, 4 },
	{ "split_row", "hit,split-row", ALL, FLAG },
	{ "rom", "hit,character-rom", ALL, CHOICE, .choices = ROM_NAMES },
	{ "clock", "clock-frequency", ALL, NUMBER, 10000, 1000000 },
	{ "refresh_ms", "hit,refresh-interval-ms", ALL, NUMBER, 0, 86400000 },
	{ "timeout_s", "hit,backlight-timeout-sec", BACKPACKS, NUMBER, 0, 86400 },
	{ "dark_at_exit", "hit,dark-at-exit", ALL, FLAG },
	{ "bus_hz", "hit,bus-frequency-hz", ALL, NUMBER, 1000, 5000000 },
	{ "allow_reads", "hit,allow-reads", BACKPACKS, FLAG },
	{ "pin_map", "hit,pin-map", BACKPACKS, CHOICE, .choices = "common|mjkdz|lcdxio" },
	{ "pin_d4", "hit,d4-pin", BACKPACKS, NUMBER, 0, 7 },
	{ "pin_d5", "hit,d5-pin", BACKPACKS, NUMBER, 0, 7 },
	{ "pin_d6", "hit,d6-pin", BACKPACKS, NUMBER, 0, 7 },
	{ "pin_d7", "hit,d7-pin", BACKPACKS, NUMBER, 0, 7 },
	{ "pin_rs", "hit,rs-pin", BACKPACKS, NUMBER, 0, 7 },
	{ "pin_rw", "hit,rw-pin", BACKPACKS, NUMBER, 0, 7 },
	{ "pin_en", "hit,enable-pin", BACKPACKS, NUMBER, 0, 7 },
	{ "pin_bl", "hit,backlight-pin", BACKPACKS, NUMBER, 0, 7 },
	{ "bl_active_low", "hit,backlight-polarity", BACKPACKS, FLAG_AS_NUMBER },
	{ "contrast", "sitronix,contrast", BIT(ST7032), NUMBER, 0, 63 },
	{ "supply_mv", "sitronix,supply-millivolt", BIT(ST7032), CHOICE, .choices = "3300|5000" },
};

/* What the command line says. As in config.txt, the last value of a name counts. */
struct settings {
	const char *chip;
	bool ws0010;
	bool given[ARRAY_SIZE(parameters)];
	const char *values[ARRAY_SIZE(parameters)];
};

static void take_setting(struct settings *settings, char *value)
{
	const char *name = strsep(&value, "=");
	size_t i;

	if (!strcmp(name, "chip")) {
		settings->chip = value ?: "";
		return;
	}
	if (!strcmp(name, "ws0010")) {
		settings->ws0010 = boolean(value ?: "on", name);
		return;
	}
	for (i = 0; i < ARRAY_SIZE(parameters); i++) {
		if (strcmp(name, parameters[i].name))
			continue;
		settings->given[i] = true;
		settings->values[i] = value;
		return;
	}
	fail(EXIT_USAGE, "there is no parameter '%s'; see lcdctl(1)", name);
}

static enum chip chosen_chip(const struct settings *settings, long address)
{
	enum chip chip = settings->chip ? choice(settings->chip, "chip", CHIP_NAMES) : PCF8574;

	if (!settings->chip && address == 0x3e)
		fail(EXIT_USAGE, "at 0x3e, say which it is: chip=" CHIP_NAMES);
	if (settings->ws0010 && chip != PCF8574)
		fail(EXIT_USAGE, "ws0010 is not for chip=%s", settings->chip);
	return settings->ws0010 ? WS0010 : chip;
}

static void print_property(FILE *line, const struct parameter *parameter, const char *value)
{
	const char *name = parameter->name;

	switch (parameter->type) {
	case NUMBER:
		fprintf(line, " %s=%ld", parameter->property,
			number(value, name, parameter->min, parameter->max));
		break;
	case CHOICE:
		choice(value ?: "", name, parameter->choices);
		fprintf(line, " %s=%s", parameter->property, value);
		break;
	case FLAG:
		if (boolean(value ?: "on", name))
			fprintf(line, " %s", parameter->property);
		break;
	case FLAG_AS_NUMBER:
		fprintf(line, " %s=%d", parameter->property, boolean(value ?: "on", name));
		break;
	}
}

/* The line for the driver's file "attach". The caller frees it. */
static char *describe(const char *client, const struct settings *settings, enum chip chip)
{
	size_t i, len;
	char *text;
	FILE *line = open_memstream(&text, &len);

	if (!line)
		fail(EXIT_FAILURE, "out of memory");
	fputs(client, line);
	for (i = 0; i < ARRAY_SIZE(parameters); i++) {
		if (!settings->given[i])
			continue;
		if (!(parameters[i].chips & BIT(chip)))
			fail(EXIT_USAGE, "%s is not for chip=%s", parameters[i].name,
			     settings->chip ?: "pcf8574");
		print_property(line, &parameters[i], settings->values[i]);
	}
	if (fclose(line))
		fail(EXIT_FAILURE, "out of memory");
	return text;
}

/* Print the driver's words, with our names in place of those of its properties. */
static void print_translated(const char *text)
{
	size_t i, len;

	fputs("lcdctl: ", stderr);
	while (*text && *text != '\n') {
		for (i = 0; i < ARRAY_SIZE(parameters); i++) {
			len = strlen(parameters[i].property);
			if (!strncmp(text, parameters[i].property, len))
				break;
		}
		if (i < ARRAY_SIZE(parameters))
			fputs(parameters[i].name, stderr);
		else
			fputc(*text, stderr);
		text += i < ARRAY_SIZE(parameters) ? len : 1;
	}
	fputc('\n', stderr);
}

/* Only the kernel's log says why a probe has failed: pass on the client's first error. */
static void print_cause(int log, const char *client)
{
	char record[1024], *at;
	ssize_t len;

	while ((len = read(log, record, sizeof(record) - 1)) > 0) {
		record[len] = '\0';
		at = strstr(record, client);
		if (at && !strncmp(record, "3,", 2)) {
			print_translated(at);
			return;
		}
	}
}

static void add_client(long bus, long address, const char *name)
{
	char line[64];
	int err;

	if (access(DRIVER, F_OK))
		fail(EXIT_FAILURE, "the driver is not loaded (modprobe hd44780_lcd), %s",
		     "or this kernel's I2C core is not built in");
	if (sysfs_read(I2C_DEVICES "/%ld-%04lx/name", bus, address))
		fail(EXIT_FAILURE, "address 0x%02lx on bus %ld is in use", address, bus);
	snprintf(line, sizeof(line), "%s 0x%02lx", name, address);
	err = sysfs_write(line, I2C_DEVICES "/i2c-%ld/new_device", bus);
	if (err)
		fail(EXIT_FAILURE, "cannot add a device to bus %ld: %s", bus, strerror(err));
}

static int remove_client(long bus, long address)
{
	char line[16];

	snprintf(line, sizeof(line), "0x%02lx", address);
	return sysfs_write(line, I2C_DEVICES "/i2c-%ld/delete_device", bus);
}

void cmd_attach(char **argv)
{
	struct settings settings = { .given = { true, true }, .values = { "16", "2" } };
	long bus = i2c_bus_in(argv[0]), address = number(argv[1], "address", 0x08, 0x77);
	char client[32], *line;
	enum chip chip;
	int log, err;

	for (argv += 2; *argv; argv++)
		take_setting(&settings, *argv);
	chip = chosen_chip(&settings, address);
	snprintf(client, sizeof(client), "%ld-%04lx", bus, address);
	line = describe(client, &settings, chip);

	add_client(bus, address, client_names[chip]);
	log = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	lseek(log, 0, SEEK_END);
	err = sysfs_write(line, DRIVER "/attach");
	free(line);
	if (err) {
		print_cause(log, client);
		remove_client(bus, address);
		fail(EXIT_FAILURE, "cannot attach the panel: %s", strerror(err));
	}
	puts(i2c_node(bus, address) ?: client);
}

void cmd_detach(char **argv)
{
	long bus = i2c_bus_in(argv[0]), address = number(argv[1], "address", 0x08, 0x77);
	const char *name = sysfs_read(I2C_DEVICES "/%ld-%04lx/name", bus, address);
	int chip, err;

	for (chip = 0; chip < CHIPS && (!name || strcmp(name, client_names[chip])); chip++)
		;
	if (chip == CHIPS)
		fail(EXIT_FAILURE, "there is no panel at 0x%02lx on bus %ld", address, bus);

	err = remove_client(bus, address);
	if (err)
		fail(EXIT_FAILURE, "cannot detach it: %s",
		     err == ENOENT ? "it comes from the device tree" : strerror(err));
}
