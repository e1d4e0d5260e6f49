/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FUZZ_H
#define FUZZ_H

#include "../host/rig.h"

int LLVMFuzzerTestOneInput(const u8 *data, size_t size);

/* The first byte of an input chooses the panel. */
static inline bool fuzz_rig(struct rig *rig, const u8 *data, size_t size)
{
	if (size)
		rig_init(rig, data[0] % RIG_SHAPES, data[0] / RIG_SHAPES % LCD_ROMS);
	return size;
}

#endif
