/* SPDX-License-Identifier: GPL-2.0 */
/* A simulated panel as strings to compare. Each result lasts until the next call. */
#ifndef VIEW_H
#define VIEW_H

#include "../sim/controller.h"
#include "../sim/glass.h"
#include "../sim/pins.h"

/* The rows, with "|" between them and no spaces at their ends. {e1} is a code. */
const char *view_glass(const struct sim_panel *panel);
/* The dots of the CGRAM glyph at a place, as rows of "#" and "." with spaces between. */
const char *view_glyph(const struct sim_panel *panel, unsigned int row, unsigned int col);
/* Turn what read() gave into the form of view_glass(), in place. */
const char *view_text(char *rows, unsigned int len);
/* All that can be seen, for comparing two panels: glyphs count by their dots. */
const char *view_all(const struct sim_panel *panel);
/* "ROW,COLUMN " for each place that has a visible cursor. */
const char *view_cursor(const struct sim_panel *panel);
/* "NAME " for each figure that was violated. */
const char *view_violations(const struct sim_panel *panel);

#endif
