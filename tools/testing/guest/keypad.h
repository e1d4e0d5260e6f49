/* SPDX-License-Identifier: GPL-2.0 */
/* Input devices that a test makes through uinput, and the switches of the simulator. */
#ifndef KEYPAD_H
#define KEYPAD_H

#include <linux/input.h>

#include "system.h"

/* In a list of key codes, these stand for an axis. An absolute one goes from 0 to 24. */
#define REL(code)	(0x1000 | (code))
#define ABS(code)	(0x2000 | (code))

#define ARROWS		KEY_UP, KEY_DOWN, KEY_LEFT, KEY_RIGHT
#define KEYPAD(name, ...)	keypad_new(name, (const int[]){ __VA_ARGS__, 0 })

struct keypad {
	int fd;
	char node[32];
};

struct keypad keypad_new(const char *name, const int *codes);
void keypad_send(struct keypad keypad, int type, int code, int value);
/* These two leave time for the press to act. */
void hold(struct keypad keypad, int code, unsigned int ms);
void tap(struct keypad keypad, int code);
/* Of REL_X, one at a time, and @ms apart. */
void turn(struct keypad keypad, int clicks, unsigned int ms);
void keypad_unplug(struct keypad keypad);
void keypad_unplug_all(void);

/* Close the switches in @mask of the simulator's buttons @name, and open the rest. */
void switches(const char *name, unsigned int mask, unsigned int bounces);

#endif
