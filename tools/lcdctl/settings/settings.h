/* SPDX-License-Identifier: GPL-2.0 */
/* The settings. */
#ifndef SETTINGS_H
#define SETTINGS_H

#include "../lib/lib.h"

void cmd_backlight(char **argv);
void cmd_timeout(char **argv);
void cmd_idle_level(char **argv);
void cmd_dark_at_exit(char **argv);
void cmd_restart_text(char **argv);
void cmd_power_off_text(char **argv);
void cmd_rom(char **argv);
void cmd_refresh(char **argv);
void cmd_contrast(char **argv);

#endif
