// SPDX-License-Identifier: GPL-2.0
/* Built for 32 and 64 bits. The numbers, which hold the sizes, must never change. */
#include <assert.h>
#include <fcntl.h>
#include <stddef.h>
#include <stdio.h>
#include <sys/ioctl.h>

#include <linux/hd44780_lcd.h>

#define PIN(value, number)	static_assert((value) == (number), #value)

PIN(HD44780_LCD_GET_INFO, 0x8040d800);
PIN(HD44780_LCD_CLEAR, 0x0000d801);
PIN(HD44780_LCD_HOME, 0x0000d802);
PIN(HD44780_LCD_REINIT, 0x4008d803);
PIN(HD44780_LCD_GET_ENTRY_MODE, 0x8010d804);
PIN(HD44780_LCD_SET_ENTRY_MODE, 0x4010d805);
PIN(HD44780_LCD_GET_DISPLAY, 0x8010d806);
PIN(HD44780_LCD_SET_DISPLAY, 0x4010d807);
PIN(HD44780_LCD_GET_FUNCTION, 0x8010d808);
PIN(HD44780_LCD_SET_FUNCTION, 0x4010d809);
PIN(HD44780_LCD_GET_CURSOR, 0x8010d80a);
PIN(HD44780_LCD_SET_CURSOR, 0x4010d80b);
PIN(HD44780_LCD_MOVE_CURSOR, 0x4008d80c);
PIN(HD44780_LCD_GET_SHIFT, 0x8008d80d);
PIN(HD44780_LCD_SHIFT_DISPLAY, 0x4008d80e);
PIN(HD44780_LCD_GET_ADDRESS, 0x8010d80f);
PIN(HD44780_LCD_SET_ADDRESS, 0x4010d810);
PIN(HD44780_LCD_GET_BACKLIGHT, 0x8008d811);
PIN(HD44780_LCD_SET_BACKLIGHT, 0x4008d812);
PIN(HD44780_LCD_GET_GLYPH, 0xc020d813);
PIN(HD44780_LCD_SET_GLYPH, 0x4020d814);
PIN(HD44780_LCD_RELEASE_GLYPH, 0x4020d815);
PIN(HD44780_LCD_RAW_COMMANDS, 0x4108d816);
PIN(HD44780_LCD_RAW_DATA, 0x4108d817);
PIN(HD44780_LCD_READ_STATUS, 0xc010d818);
PIN(HD44780_LCD_READ_RAM, 0xc098d819);
PIN(HD44780_LCD_GET_SETTING, 0xc010d81a);
PIN(HD44780_LCD_SET_SETTING, 0x4010d81b);
PIN(HD44780_LCD_GET_WINDOW, 0x8020d81c);
PIN(HD44780_LCD_SET_WINDOW, 0x4020d81d);
PIN(HD44780_LCD_GET_MESSAGE, 0xc108d81e);
PIN(HD44780_LCD_SET_MESSAGE, 0x4108d81f);
PIN(HD44780_LCD_GET_VISIBILITY, 0x8018d820);

PIN(offsetof(struct hd44780_lcd_info, caps), 40);
PIN(offsetof(struct hd44780_lcd_glyph, rows), 8);
PIN(offsetof(struct hd44780_lcd_batch, bytes), 4);
PIN(offsetof(struct hd44780_lcd_read, bytes), 16);

int main(void)
{
	struct hd44780_lcd_glyph glyph = { .slot = 3, .rows = { [7] = 0x1f } };
	struct hd44780_lcd_batch batch = { .count = 1, .bytes = { 3 } };
	struct hd44780_lcd_info info;
	int fd = open("/dev/lcd0", O_RDWR);

	return ioctl(fd, HD44780_LCD_GET_INFO, &info) || info.columns != 16 ||
	       ioctl(fd, HD44780_LCD_SET_GLYPH, &glyph) ||
	       dprintf(fd, "%zu bits", 8 * sizeof(long)) < 0 ||
	       ioctl(fd, HD44780_LCD_RAW_DATA, &batch) || dprintf(fd, "\n") < 0;
}
