// SPDX-License-Identifier: GPL-2.0
/* A simulated panel as strings to compare. */
#include <stdio.h>

#include "view.h"

const char *view_glass(const struct sim_panel *panel)
{
	static char text[1100];
	unsigned int row, col;
	char *at = text;

	for (row = 0; row < panel->spec.rows; row++) {
		for (col = 0; col < panel->spec.cols; col++) {
			int code = sim_code_at(panel, row, col);

			if (code >= 0 && (code < ' ' || code > 'z' || code == '\\'))
				at += sprintf(at, "{%02x}", code);
			else
				*at++ = code < 0 ? ' ' : code;
		}
		while (at > text && at[-1] == ' ')
			at--;
		*at++ = '|';
	}
	at[-1] = '\0';
	return text;
}

const char *view_glyph(const struct sim_panel *panel, unsigned int row, unsigned int col)
{
	int dot, y, code = sim_code_at(panel, row, col);
	static char text[11 * 6];
	char *at = text;

	if (code < 0 || code > 15)
		return "no glyph";
	for (y = 0; y < (panel->chip[0].big_font ? 11 : 8); y++) {
		for (dot = 0x10; dot; dot >>= 1)
			*at++ = sim_glyph(panel, row, code)[y] & dot ? '#' : '.';
		*at++ = ' ';
	}
	at[-1] = '\0';
	return text;
}

const char *view_cursor(const struct sim_panel *panel)
{
	static char text[64];
	unsigned int row, col;
	char *at = text;

	*at = '\0';
	for (row = 0; row < panel->spec.rows; row++)
		for (col = 0; col < panel->spec.cols; col++)
			if (sim_cursor_at(panel, row, col))
				at += sprintf(at, "%u,%u ", row, col);
	return text;
}

const char *view_text(char *rows, unsigned int len)
{
	char *at = rows;
	unsigned int i;

	for (i = 0; i < len; i++) {
		while (rows[i] == '\n' && at > rows && at[-1] == ' ')
			at--;
		*at++ = rows[i] == '\n' ? '|' : rows[i];
	}
	at[-1] = '\0';
	return rows;
}

const char *view_all(const struct sim_panel *panel)
{
	static char text[2048];
	unsigned int row, col, hash;
	const char *dot;
	char *at = text;

	for (row = 0; row < panel->spec.rows; row++) {
		for (col = 0; col < panel->spec.cols; col++) {
			int code = sim_code_at(panel, row, col);

			for (hash = 0, dot = view_glyph(panel, row, col); *dot; dot++)
				hash = hash * 33 + *dot;
			if (code >= ' ' && code <= '~')
				*at++ = code;
			else
				at += sprintf(at, "{%x}", code < 0 ? 0 : code < 16 ? hash : code);
		}
		*at++ = '|';
	}
	sprintf(at, " cursor %s%d%d light %d", view_cursor(panel), panel->chip[0].cursor,
		panel->chip[0].blink, !!(panel->levels & SIM_BIT(SIM_LIGHT)));
	return text;
}

const char *view_violations(const struct sim_panel *panel)
{
	static char text[256];
	char *at = text;
	int i;

	*at = '\0';
	for (i = 0; i < SIM_VIOLATIONS; i++)
		if (panel->violations[i])
			at += sprintf(at, "%s ", sim_violation_names[i]);
	return text;
}
