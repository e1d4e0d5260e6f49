/* SPDX-License-Identifier: GPL-2.0 */
/* All that differs between the kernels from 6.1 on. */
#ifndef LCD_COMPAT_H
#define LCD_COMPAT_H

#include <linux/hrtimer.h>
#include <linux/version.h>

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
/* A macro on top, in case a stable kernel has the real one by now. */
#define hrtimer_setup lcd_hrtimer_setup

static inline void lcd_hrtimer_setup(struct hrtimer *timer,
				     enum hrtimer_restart (*function)(struct hrtimer *),
				     clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#endif

#endif
