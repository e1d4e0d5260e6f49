/* SPDX-License-Identifier: GPL-2.0 */
/* The backlight: its hardware, and the policy for when it is on. */
#ifndef LCD_LIGHT_H
#define LCD_LIGHT_H

#include <linux/jiffies.h>
#include <linux/platform_device.h>
#include <linux/types.h>

#include "screen/screen.h"

struct backlight_device;
struct gpio_desc;
struct lcd_leds;
struct lcd_transport;

/* A deadline is a time in 64-bit jiffies, which never wrap. So 0 has always passed. */
#define LCD_NEVER	U64_MAX

static inline u64 lcd_in_ms(unsigned int ms)
{
	return get_jiffies_64() + msecs_to_jiffies(ms);
}

static inline bool lcd_passed(u64 deadline)
{
	u64 now = get_jiffies_64();

	/* time_after64() would take LCD_NEVER for a time just gone. */
	return now >= deadline;
}

/* leds.c. With an LED class that is a module, ours would no longer load with insmod alone. */
#define LCD_HAS_LEDS	IS_BUILTIN(CONFIG_LEDS_CLASS)

extern struct platform_driver lcd_leds_driver;

struct lcd_leds *devm_lcd_leds_create(struct device *dev, struct fwnode_handle *node, u32 max);
bool lcd_leds_are_lit(struct lcd_leds *leds);
int lcd_leds_set(struct lcd_leds *leds, u32 level);

/* backlight.c: switches, a backlight device, LEDs, several of those or none. */

/* Enough for red, green, blue and white. */
#define LCD_MAX_BACKLIGHT_GPIOS	4

/**
 * struct lcd_backlight - the backlight
 * @gpios: its switches, which go together
 * @gpio_sleeps: setting that one of @gpios may sleep
 * @gpio_count: how many there are
 * @transport: the transport, if that has a switch too
 * @dimmer: its backlight device, or NULL; this is what keeps the brightness
 * @leds: its LEDs, or NULL
 * @leds_max: their highest level, or 0 without any
 * @leds_level: their level while they are on
 * @sleeps: a panic cannot reach @dimmer, @leds or some of @gpios
 * @switched_on: the switches are on
 */
struct lcd_backlight {
	struct gpio_desc *gpios[LCD_MAX_BACKLIGHT_GPIOS];
	bool gpio_sleeps[LCD_MAX_BACKLIGHT_GPIOS];
	unsigned int gpio_count;
	struct lcd_transport *transport;
	struct backlight_device *dimmer;
	struct lcd_leds *leds;
	u32 leds_max;
	u32 leds_level;
	bool sleeps;
	bool switched_on;
};

int lcd_backlight_acquire(struct lcd_backlight *light, struct device *dev,
			  struct lcd_transport *transport);
u32 lcd_backlight_max(const struct lcd_backlight *light);
u32 lcd_backlight_brightness(const struct lcd_backlight *light);
bool lcd_backlight_is_lit(const struct lcd_backlight *light);
int lcd_backlight_set(struct lcd_backlight *light, bool on, u32 brightness);
void lcd_backlight_panic(struct lcd_backlight *light);
int lcd_backlight_repair(struct lcd_backlight *light);

/* light_policy.c only decides. All of it needs the panel's lock. */

/**
 * struct lcd_light_policy - what decides about the backlight
 * @screen: what the user wants
 * @light: the hardware, to look at; NULL once the panel has gone
 * @oled: the glass itself goes off at the timeout
 * @timeout_s: how long the light outlasts the last change; 0 is for ever
 * @idle_level: what the light is dimmed to after that; 0 is off
 * @undimmed: while the timeout has dimmed the light, its level from before; else 0
 * @dimmed: the level that the timeout has set
 * @digest: of the picture in the last frame
 * @urgent: that frame had an urgent cover, so the timeout does not run
 * @lit: the light was on when we last looked
 * @switching: it is not to be looked at, because we are changing it
 * @flash_ends: until then it is on, whatever @screen says
 * @blink_ends: until then it is the opposite of what it would be
 * @times_out: until then a picture that does not change keeps it on
 * @next: when the first of those three outdates the last decision, or LCD_NEVER; 0 if a
 *	look at the hardware has outdated it
 */
struct lcd_light_policy {
	struct lcd_screen *screen;
	const struct lcd_backlight *light;
	bool oled;
	u32 timeout_s;
	u32 idle_level;
	u32 undimmed;
	u32 dimmed;
	u32 digest;
	bool urgent;
	bool lit;
	bool switching;
	u64 flash_ends;
	u64 blink_ends;
	u64 times_out;
	u64 next;
};

/**
 * struct lcd_light_order - a decision
 * @change: set the backlight, and then call lcd_light_policy_done()
 * @on: for lcd_backlight_set()
 * @brightness: likewise
 * @hide_text: the text is to blink for want of a backlight, or an OLED is to rest
 */
struct lcd_light_order {
	bool change;
	bool on;
	u32 brightness;
	bool hide_text;
};

bool lcd_light_policy_timed_out(struct lcd_light_policy *policy);
u32 lcd_light_policy_level(struct lcd_light_policy *policy);
void lcd_light_policy_wake(struct lcd_light_policy *policy);

/* For the owner of the wire. */
struct lcd_light_order lcd_light_policy_decide(struct lcd_light_policy *policy, u32 digest);
void lcd_light_policy_done(struct lcd_light_policy *policy, int err);
bool lcd_light_policy_suspend(struct lcd_light_policy *policy);
void lcd_light_policy_stop(struct lcd_light_policy *policy);

#endif
