/* SPDX-License-Identifier: GPL-2.0 */
/* The driver's pure files, with the simulator's controllers where the bus would be. */
#ifndef RIG_H
#define RIG_H

#include "screen/chip.h"
#include "text/charlcd.h"
#include "screen/picture.h"
#include "text/terminal.h"
#include "../lib/check.h"
#include "../lib/view.h"

struct rig {
	struct lcd_screen screen;
	struct lcd_term term;
	struct lcd_charlcd legacy;
	struct lcd_picture picture;
	u64 cells[4][LCD_CELLS];	/* for that, the two parsers' covers, and the screen */
	struct lcd_cell_hold holds[LCD_CELLS];
	struct lcd_slots slots;
	u32 seen[LCD_CELLS];
	struct lcd_chip shown[LCD_MAX_CHIPS];
	struct sim_panel sim;
	unsigned int sent;	/* bytes in the last frame */
	unsigned int clear_cost;	/* for the diff; 0 if it is not to clear */
};

#define RIG_SHAPES	20

/* Shape 0 is a 16x2, 1 a 20x4 and 2 a 40x4. */
void rig_init(struct rig *rig, unsigned int shape, enum lcd_rom rom);
void rig_write(struct rig *rig, const char *text);
/* Send a frame, check it against the wanted state, and return the glass. */
const char *rig_frame(struct rig *rig);
/* rig_frame(), and then what read() gives, in the form of view_glass(). */
const char *rig_text(struct rig *rig);
/* Use @bytes as a script of text, instructions, data, glyphs and frames. */
void rig_play(struct rig *rig, const u8 *bytes, size_t count);

#endif
