// SPDX-License-Identifier: GPL-2.0
/* After any series of states, the diff leaves the chip equal to the last one. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	static struct rig rig;

	if (fuzz_rig(&rig, data, size))
		rig_play(&rig, data + 1, size - 1);
	return 0;
}
