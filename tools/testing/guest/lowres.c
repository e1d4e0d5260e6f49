// SPDX-License-Identifier: GPL-2.0
/* For a kernel booted with highres=off. */
#include "rig.h"

TEST(correct_and_one_warning)
{
	use("16x2");
	attach();
	say("slow\nbut right");
	CHECK_GLASS("slow|but right");
	use("i2c");
	OK(bind_to(DRIVER, "i2c"));
	OK(shell("echo expander > /dev/lcd2; sync /dev/lcd2"));
	CHECK_STR(view_glass(look()), "expander|||");
	CHECK_INT(log_count("no high-resolution timers"), 1);
}
