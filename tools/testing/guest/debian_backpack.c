// SPDX-License-Identifier: GPL-2.0
/* The simulated backpack, under a client that we did not write: LCDproc's own, on i2c-dev. */
#include "rig.h"

static void drive_with_lcdd(const char *name, const char *pins)
{
	pid_t lcdd;

	use(name);
	/* LCDd changes all pins at once, which only a backpack that is idle forgives. */
	attach();
	unbind(name);
	sim("forget");

	file_create("/tmp/LCDd.conf",
		    text("[server]\nDriverPath=/usr/lib/aarch64-linux-gnu/lcdproc/\n"
			 "Driver=hd44780\nUser=root\nHeartbeat=off\n"
			 "Hello=\"Not our client\"\nHello=\"two\"\n"
			 "[hd44780]\nConnectionType=i2c\nDevice=/dev/i2c-%d\nPort=0x27\n"
			 "Size=%ux%u\nBacklight=yes\n%s", i2c_bus(), look()->spec.cols,
			 look()->spec.rows, pins));
	lcdd = spawn_shell("exec LCDd -f -r 1 -c /tmp/LCDd.conf >/tmp/LCDd.log 2>&1");
	await_glass(look()->spec.rows == 2 ? "Not our client|two" : "Not our client|two||");
	CHECK(lit(look()));
	kill_now(lcdd);
	rig_finish();
}

TEST(lcdproc_drives_the_common_backpack)
{
	drive_with_lcdd("stream", "i2c_line_RS=0x01\ni2c_line_RW=0x02\ni2c_line_EN=0x04\n"
			"i2c_line_BL=0x08\ni2c_line_D4=0x10\ni2c_line_D5=0x20\n"
			"i2c_line_D6=0x40\ni2c_line_D7=0x80\nBacklightInvert=yes\n");
}

TEST(lcdproc_drives_its_default_backpack)
{
	drive_with_lcdd("stream_lcdxio_low", "");
}
