// SPDX-License-Identifier: GPL-2.0
/* A glyph of one's own, animated in place. Build with: cc battery.c */
#include <fcntl.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/hd44780_lcd.h>

int main(int argc, char **argv)
{
	const char *path = argc > 1 ? argv[1] : "/dev/lcd0";
	struct hd44780_lcd_glyph battery = {
		.slot = 1,
		.rows = { 0x0e, 0x1b, 0x11, 0x11, 0x11, 0x11, 0x1f },
	};
	int row, fd = open(path, O_WRONLY);

	/* The byte 1 shows slot 1. */
	if (fd < 0 || dprintf(fd, "\f\001 Charging") < 0)
		goto fail;

	for (row = 6; row > 0; row--) {
		battery.rows[row] = 0x1f;
		if (ioctl(fd, HD44780_LCD_SET_GLYPH, &battery))
			goto fail;
		usleep(300000);
	}
	if (!fsync(fd))
		return 0;
fail:
	perror(path);
	return 1;
}
