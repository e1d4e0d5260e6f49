/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SIM_BUTTONS_H
#define SIM_BUTTONS_H

#include <linux/platform_device.h>

extern struct platform_driver sim_buttons_driver;

#endif
