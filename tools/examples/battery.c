// SPDX-License-Identifier: GPL-2.0
/* An icon, animated in a window of its own. Build with: cc battery.c */
#include <fcntl.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/hd44780_lcd.h>

int main(int argc, char **argv)
{
	const char *path = argc > 1 ? argv[1] : "/dev/lcd0";
	struct hd44780_lcd_window window = { .rows = 1, .columns = 10 };
	int dots[] = { 0x0e, 0x1b, 0x11, 0x11, 0x11, 0x11, 0x1f };
	int row, fd = open(path, O_WRONLY);

	if (fd < 0 || ioctl(fd, HD44780_LCD_SET_WINDOW, &window))
		goto fail;

	for (row = 6; row > 0; row--) {
		dots[row] = 0x1f;
		/* The sequence is one character, with a number for each row of its dots. */
		if (dprintf(fd, "\r\033[>%d;%d;%d;%d;%d;%d;%dg Charging", dots[0], dots[1], dots[2],
			    dots[3], dots[4], dots[5], dots[6]) < 0)
			goto fail;
		usleep(300000);
	}
	if (!fsync(fd))
		return 0;
fail:
	perror(path);
	return 1;
}
