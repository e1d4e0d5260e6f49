// SPDX-License-Identifier: GPL-2.0
/* Input devices that a test makes through uinput, and the switches of the simulator. */
#include <glob.h>

#include <linux/uinput.h>

#include "keypad.h"
#include "rig.h"

static int plugged[16];
static unsigned int plugged_count;

static void declare(int fd, int code)
{
	struct uinput_abs_setup axis = { code & 0xfff, { .maximum = 24 } };

	if (code & REL(0))
		OK(ioctl(fd, UI_SET_EVBIT, EV_REL) || ioctl(fd, UI_SET_RELBIT, axis.code));
	else if (code & ABS(0))
		OK(ioctl(fd, UI_SET_EVBIT, EV_ABS) || ioctl(fd, UI_ABS_SETUP, &axis));
	else
		OK(ioctl(fd, UI_SET_EVBIT, EV_KEY) || ioctl(fd, UI_SET_KEYBIT, code));
}

struct keypad keypad_new(const char *name, const int *codes)
{
	struct uinput_setup setup = { .id.bustype = BUS_USB };
	struct keypad keypad;
	char folder[32];
	glob_t found;

	load_if_there("evdev");
	load_if_there("uinput");
	keypad.fd = open("/dev/uinput", O_WRONLY | O_CLOEXEC);
	CHECK(keypad.fd >= 0 && plugged_count < ARRAY_SIZE(plugged));
	plugged[plugged_count++] = keypad.fd;
	strcpy(setup.name, name);
	while (*codes)
		declare(keypad.fd, *codes++);
	OK(ioctl(keypad.fd, UI_DEV_SETUP, &setup) || ioctl(keypad.fd, UI_DEV_CREATE));

	CHECK(ioctl(keypad.fd, UI_GET_SYSNAME(sizeof(folder)), folder) > 0);
	OK(glob(text("/sys/class/input/%s/event*", folder), 0, NULL, &found));
	sprintf(keypad.node, "/dev/input/%.16s", basename(found.gl_pathv[0]));
	globfree(&found);
	return keypad;
}

void keypad_send(struct keypad keypad, int type, int code, int value)
{
	struct input_event events[2] = { { .type = type, .code = code, .value = value } };

	CHECK_INT(write(keypad.fd, events, sizeof(events)), sizeof(events));
}

void hold(struct keypad keypad, int code, unsigned int ms)
{
	keypad_send(keypad, EV_KEY, code, 1);
	sleep_ms(ms);
	keypad_send(keypad, EV_KEY, code, 0);
	sleep_ms(100);
}

void tap(struct keypad keypad, int code)
{
	hold(keypad, code, 50);
}

void turn(struct keypad keypad, int clicks, unsigned int ms)
{
	for (int i = 0; i < abs(clicks); i++) {
		keypad_send(keypad, EV_REL, REL_X, clicks > 0 ? 1 : -1);
		sleep_ms(ms);
	}
}

void keypad_unplug(struct keypad keypad)
{
	OK(ioctl(keypad.fd, UI_DEV_DESTROY));
}

void keypad_unplug_all(void)
{
	while (plugged_count)
		close(plugged[--plugged_count]);
	unsetenv("LCD_KEYS");
}

void switches(const char *name, unsigned int mask, unsigned int bounces)
{
	OK(file_set(text("/sys/bus/platform/devices/%s/closed", name),
		    text("%u %u", mask, bounces)));
}
