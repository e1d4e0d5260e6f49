// SPDX-License-Identifier: GPL-2.0
/* When the backlight is on: as the user wants it, or for the time of a flash. */
#include <linux/jiffies.h>
#include <linux/minmax.h>

#include "panel/lighting.h"

#define LCD_FLASH_MS	4000

/* Take over what somebody has done through the backlight device's own files. */
static void lcd_lighting_follow(struct lcd_panel *panel)
{
	bool lit = lcd_backlight_is_lit(&panel->light);

	if (lit != panel->lit && !panel->screen.requests.light)
		panel->screen.backlight = lit;
	panel->lit = lit;
}

u32 lcd_lighting_level(struct lcd_panel *panel)
{
	const struct lcd_screen *screen = &panel->screen;

	lcd_lighting_follow(panel);
	if (!screen->backlight)
		return 0;
	return min(screen->requests.brightness ?: lcd_backlight_brightness(&panel->light),
		   lcd_backlight_max(&panel->light));
}

int lcd_lighting_set_level(struct lcd_panel *panel, u32 level)
{
	u32 max = lcd_backlight_max(&panel->light);

	if (!max)
		return -EOPNOTSUPP;
	if (level > max)
		return -EINVAL;
	lcd_screen_set_backlight(&panel->screen, level);
	return 0;
}

/* Make the light what the wanted state says. After an error, the request stands. */
int lcd_lighting_apply(struct lcd_panel *panel)
{
	struct lcd_requests *requests = &panel->screen.requests;
	bool on;
	int ret;

	lcd_lighting_follow(panel);
	if (requests->flash) {
		requests->flash = false;
		panel->flashing = true;
		mod_delayed_work(system_long_wq, &panel->flash_work,
				 msecs_to_jiffies(LCD_FLASH_MS));
	}

	on = panel->screen.backlight || panel->flashing;
	if (on == panel->lit && !requests->light)
		return 0;

	ret = lcd_backlight_set(&panel->light, on, requests->brightness);
	panel->lit = lcd_backlight_is_lit(&panel->light);
	requests->light = ret;
	if (!ret)
		requests->brightness = 0;
	return ret;
}

/* Dark until the next frame. */
void lcd_lighting_suspend(struct lcd_panel *panel)
{
	lcd_lighting_follow(panel);
	if (panel->lit)
		lcd_backlight_set(&panel->light, false, 0);
	panel->lit = false;
}
