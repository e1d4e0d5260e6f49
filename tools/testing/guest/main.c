// SPDX-License-Identifier: GPL-2.0
/* Tests that run in the guest. The arguments are patterns; see check_main(). */
#include <signal.h>
#include <sys/reboot.h>
#include <sys/wait.h>

#include "keypad.h"
#include "rig.h"

/* A test that failed may have left children behind, and files open. */
static void after_test(void)
{
	kill(-1, SIGKILL);
	while (wait(NULL) > 0)
		;
	keypad_unplug_all();
	rig_finish();
	module_load(DRIVER);
}

int main(int argc, char **argv)
{
	rig_start();
	check_main(argv + 1, after_test);

	/* The simulator prints its glass as the machine halts, for the host to check. */
	start("halt");
	use("halt_dark");
	OK(bind_to(DRIVER, "halt_dark"));
	OK(file_set("/dev/lcd2", "not to be seen"));
	set_urgent(true);
	say("A frame that keeps the bus busy");
	sleep_ms(1);
	say("\fHalting at last");
	return reboot(RB_POWER_OFF);
}
