// SPDX-License-Identifier: GPL-2.0
/* What all ioctls have in common: permission, copying, reserved fields, locks. */
#include <linux/string.h>
#include <linux/uaccess.h>

#include "device/ioctl.h"

#define LCD_CHANGES	BIT(0)	/* needs a descriptor that is open for writing */
#define LCD_ON_BUS	BIT(1)	/* talks to the controllers itself */

struct lcd_ioctl {
	u32 cmd;
	u8 flags;
	u8 reserved;		/* words at the end of the argument */
};

#define LCD_RESERVED(member)	(sizeof_field(union lcd_ioctl_arg, member.reserved) / sizeof(u32))

static const struct lcd_ioctl lcd_ioctls[] = {
	{ HD44780_LCD_GET_INFO },
	{ HD44780_LCD_GET_ENTRY_MODE },
	{ HD44780_LCD_GET_DISPLAY },
	{ HD44780_LCD_GET_FUNCTION },
	{ HD44780_LCD_GET_CURSOR },
	{ HD44780_LCD_GET_SHIFT },
	{ HD44780_LCD_GET_ADDRESS },
	{ HD44780_LCD_GET_BACKLIGHT },
	{ HD44780_LCD_GET_GLYPH,	0,				LCD_RESERVED(glyph) },
	{ HD44780_LCD_CLEAR,		LCD_CHANGES },
	{ HD44780_LCD_HOME,		LCD_CHANGES },
	{ HD44780_LCD_SET_ENTRY_MODE,	LCD_CHANGES,			LCD_RESERVED(entry) },
	{ HD44780_LCD_SET_DISPLAY,	LCD_CHANGES,			LCD_RESERVED(display) },
	{ HD44780_LCD_SET_FUNCTION,	LCD_CHANGES,			LCD_RESERVED(function) },
	{ HD44780_LCD_SET_CURSOR,	LCD_CHANGES,			LCD_RESERVED(cursor) },
	{ HD44780_LCD_MOVE_CURSOR,	LCD_CHANGES,			LCD_RESERVED(move) },
	{ HD44780_LCD_SHIFT_DISPLAY,	LCD_CHANGES,			LCD_RESERVED(move) },
	{ HD44780_LCD_SET_ADDRESS,	LCD_CHANGES,			LCD_RESERVED(address) },
	{ HD44780_LCD_SET_BACKLIGHT,	LCD_CHANGES,			LCD_RESERVED(backlight) },
	{ HD44780_LCD_SET_GLYPH,	LCD_CHANGES,			LCD_RESERVED(glyph) },
	{ HD44780_LCD_RELEASE_GLYPH,	LCD_CHANGES,			LCD_RESERVED(glyph) },
	{ HD44780_LCD_REINIT,		LCD_CHANGES | LCD_ON_BUS,	LCD_RESERVED(reinit) },
	{ HD44780_LCD_RAW_COMMANDS,	LCD_CHANGES | LCD_ON_BUS,	LCD_RESERVED(batch) },
	{ HD44780_LCD_RAW_DATA,		LCD_CHANGES | LCD_ON_BUS,	LCD_RESERVED(batch) },
	{ HD44780_LCD_READ_STATUS,	LCD_ON_BUS,			LCD_RESERVED(status) },
	{ HD44780_LCD_READ_RAM,		LCD_ON_BUS,			LCD_RESERVED(read) },
};

static const struct lcd_ioctl *lcd_ioctl_find(unsigned int cmd)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(lcd_ioctls); i++)
		if (lcd_ioctls[i].cmd == cmd)
			return &lcd_ioctls[i];
	return NULL;
}

static int lcd_ioctl_run(struct lcd_panel *panel, const struct lcd_ioctl *ioctl,
			 union lcd_ioctl_arg *arg, bool sync)
{
	bool changes = ioctl->flags & LCD_CHANGES;
	int err;

	if (ioctl->flags & LCD_ON_BUS) {
		err = lcd_panel_lock_bus(panel);
		if (err)
			return err;
		err = lcd_request_bus(panel, ioctl->cmd, arg);
		mutex_unlock(&panel->bus_lock);
		return err;
	}

	err = lcd_panel_lock(panel);
	if (err)
		return err;
	err = changes ? lcd_request_set(panel, ioctl->cmd, arg) :
			lcd_request_get(panel, ioctl->cmd, arg);
	changes &= !err;
	/* Who uses ioctls thinks in instructions, and may look at the counter. */
	panel->park |= changes;
	lcd_panel_unlock(panel, changes);
	return changes && sync ? lcd_panel_sync(panel) : err;
}

long lcd_ioctl(struct lcd_panel *panel, unsigned int cmd, void __user *user, bool writable,
	       bool sync)
{
	const struct lcd_ioctl *ioctl = lcd_ioctl_find(cmd);
	size_t reserved, size = _IOC_SIZE(cmd);
	union lcd_ioctl_arg arg;
	int err;

	if (READ_ONCE(panel->phase) == LCD_PANEL_GONE)
		return -ENODEV;
	if (!ioctl || size > sizeof(arg))
		return -ENOTTY;
	if (ioctl->flags & LCD_CHANGES && !writable)
		return -EBADF;

	memset(&arg, 0, sizeof(arg));
	if (_IOC_DIR(cmd) & _IOC_WRITE && copy_from_user(&arg, user, size))
		return -EFAULT;
	reserved = ioctl->reserved * sizeof(u32);
	if (memchr_inv((u8 *)&arg + size - reserved, 0, reserved))
		return -EINVAL;

	err = lcd_ioctl_run(panel, ioctl, &arg, sync);
	if (!err && _IOC_DIR(cmd) & _IOC_READ && copy_to_user(user, &arg, size))
		return -EFAULT;
	return err;
}
