// SPDX-License-Identifier: GPL-2.0
/* knob NAME: an input device that turns by each number on standard input. */
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

#include <linux/uinput.h>

int main(int argc, char **argv)
{
	struct input_event events[2] = { { .type = EV_REL, .code = REL_X } };
	int fd = open("/dev/uinput", O_WRONLY);
	struct uinput_setup setup = {};

	snprintf(setup.name, sizeof(setup.name), "%s", argv[argc - 1]);
	if (ioctl(fd, UI_SET_EVBIT, EV_REL) || ioctl(fd, UI_SET_RELBIT, REL_X) ||
	    ioctl(fd, UI_DEV_SETUP, &setup) || ioctl(fd, UI_DEV_CREATE))
		return 1;
	while (scanf("%d", &events->value) == 1)
		if (write(fd, events, sizeof(events)) < 0)
			return 1;
	return 0;
}
