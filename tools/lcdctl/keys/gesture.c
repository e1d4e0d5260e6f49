// SPDX-License-Identifier: GPL-2.0
/* What a person means by pressing, holding and turning, with the keys that there are. */
#include <stdlib.h>
#include <sys/param.h>
#include <unistd.h>

#include "source.h"

#define HOLD_MS		800
#define LONG_HOLD_MS	3000
#define FIRST_REPEAT_MS	500
#define REPEAT_MS	100
/* Clicks that are closer than this make a streak. */
#define FAST_MS		80
/* A single click so shortly before its switch closes comes from pushing the knob. */
#define NUDGE_MS	50
/* At the end, our cover waits so long for a button's release, and we ourselves wait so long. */
#define LINGER_MS	300
#define STUCK_MS	10000

#define KNOB		BIT(ACTION_CLOCKWISE)
#define UP_AND_DOWN	(BIT(ACTION_UP) | BIT(ACTION_DOWN) | KNOB)
#define ARROWS		(BIT(ACTION_ENTER) - 1)

/* What a button does. One that has nothing for @hold acts at once, and may repeat. */
struct role {
	enum action tap;
	enum action hold;
	enum action long_hold;
};

static enum listener who;
static long long last_use;

/* The button that was pressed last, while that can still lead to something. */
static struct {
	enum action button;
	struct role role;
	long long since;
	long long due;
	bool armed;
} held = { ACTION_NONE };

/* The last click of a knob, or the last key of a terminal. @left are still to be handed out. */
static struct {
	enum action action;
	long long time;
	unsigned int streak;
	unsigned int left;
	bool woke;
} last = { ACTION_NONE };

static struct role role_of(enum action button)
{
	struct role role = { button, ACTION_NONE, ACTION_NONE };
	bool as_labelled = who == LISTENER_KEY || who == LISTENER_ALERT;
	unsigned int has = listen_has() | BIT(button);

	/* One button has to do it all. Pages have no way back, so they need not wait for that. */
	if ((has & ~BIT(ACTION_BACK) ?: has) == BIT(button) && !as_labelled)
		return (struct role){ ACTION_DOWN, ACTION_ENTER,
				      who == LISTENER_PAGES ? ACTION_NONE : ACTION_BACK };
	if (button == ACTION_ENTER)
		return (struct role){ ACTION_ENTER, ACTION_BACK, ACTION_NONE };
	if (has & BIT(ACTION_ENTER) || button == ACTION_BACK || as_labelled)
		return role;

	/* There is no Enter, so an arrow stands in for it. */
	if (!(has & UP_AND_DOWN) || !(has & BIT(ACTION_RIGHT)))
		role.hold = button == ACTION_DOWN || button == ACTION_RIGHT ||
			    !(has & ARROWS & ~BIT(button)) ? ACTION_ENTER : ACTION_BACK;
	else if (button == ACTION_RIGHT)
		role = (struct role){ ACTION_ENTER, ACTION_BACK, ACTION_NONE };
	else if (button == ACTION_LEFT)
		role.tap = ACTION_BACK;
	return role;
}

/* Whether there is only one key to move with, so that a number has to wrap round. */
bool keys_go_one_way(void)
{
	unsigned int has = listen_has();

	if (!(has & BIT(ACTION_ENTER)) && has & UP_AND_DOWN && has & BIT(ACTION_RIGHT))
		has &= UP_AND_DOWN;
	return !(has & KNOB) && __builtin_popcount(has & ARROWS) <= 1;
}

/* If they do not, left and right have to move through a list. */
bool keys_go_up_and_down(void)
{
	return listen_has() & UP_AND_DOWN;
}

int step_in_list(enum action action)
{
	return (action == ACTION_DOWN || action == ACTION_RIGHT || action == ACTION_CLOCKWISE) -
	       (action == ACTION_UP || action == ACTION_LEFT || action == ACTION_ANTICLOCKWISE);
}

/* Light the panel, and start its timeout afresh. Returns whether it was dark or dimmed. */
static bool wake_panel(bool timed_out)
{
	struct hd44780_lcd_backlight light = { .level = 1 };
	static const char light_on[] = "\033[L+";
	struct hd44780_lcd_info info;
	static int fd = -1;

	if (!(panel()->caps & (HD44780_LCD_CAP_BACKLIGHT | HD44780_LCD_CAP_OLED)))
		return false;
	if (panel()->caps & HD44780_LCD_CAP_BACKLIGHT)
		query(HD44780_LCD_GET_BACKLIGHT, &light);
	/* A file with a cover cannot switch the light. */
	if (fd < 0)
		fd = open_for_text(&info);
	if (fd < 0 || write(fd, light_on, sizeof(light_on) - 1) < 0)
		device_failed();
	return timed_out || !light.level;
}

/* Nobody is to choose what they cannot see. */
static bool may_act(void)
{
	struct hd44780_lcd_visibility seen = visibility();

	last_use = now_ms();
	return !wake_panel(seen.timed_out) && (seen.cells || who == LISTENER_KEY);
}

/* For the clicks of a knob, and for the keys of a terminal. */
static void add_clicks(enum action action, unsigned int count, long long time)
{
	bool fast = action == last.action && time - last.time < FAST_MS;

	last.woke = !may_act();
	last.streak = fast ? last.streak : 0;
	last.left = last.woke ? 0 : count;
	last.action = action;
	last.time = time;
}

static enum action press_button(enum action button, long long time)
{
	bool nudged = button == ACTION_ENTER && time - last.time < NUDGE_MS;
	struct role role = role_of(button);

	held.button = ACTION_NONE;
	if (!may_act() || (nudged && last.woke))
		return ACTION_NONE;

	held = (typeof(held)){ button, role, time, time + HOLD_MS };
	if (role.hold != ACTION_NONE)
		return nudged && last.streak == 1 ? ACTION_UNDO : ACTION_NONE;
	held.due = role.tap < ACTION_ENTER ? time + FIRST_REPEAT_MS : NEVER;
	last.streak = 0;
	return role.tap;
}

static enum action release_button(enum action button, long long time)
{
	if (button != held.button)
		return ACTION_NONE;
	held.button = ACTION_NONE;
	last_use = now_ms();
	if (held.role.hold == ACTION_NONE)
		return ACTION_NONE;
	if (time - held.since >= LONG_HOLD_MS && held.role.long_hold != ACTION_NONE)
		return held.role.long_hold;
	return time - held.since >= HOLD_MS ? held.role.hold : held.role.tap;
}

static enum action take_stroke(const struct stroke *stroke)
{
	if (stroke->typed)
		add_clicks(stroke->action, 1, stroke->time);
	else if (stroke->action < BUTTONS && stroke->count)
		return press_button(stroke->action, stroke->time);
	else if (stroke->action < BUTTONS)
		return release_button(stroke->action, stroke->time);
	else if (!(listen_down() & BIT(ACTION_ENTER)))
		add_clicks(stroke->count > 0 ? ACTION_CLOCKWISE : ACTION_ANTICLOCKWISE,
			   abs(stroke->count), stroke->time);
	return ACTION_NONE;
}

/* What has come of holding a button. */
static struct press take_hold(void)
{
	long long now = now_ms();
	bool armed = keys_armed();

	/* Its device has gone, or another program has that now. */
	if (!(listen_down() & BIT(held.button))) {
		held.button = ACTION_NONE;
		return (struct press){ armed ? ACTION_HINT : ACTION_NONE };
	}
	if (now < held.due)
		return (struct press){ ACTION_NONE };

	if (held.role.hold == ACTION_NONE) {
		held.due = now + REPEAT_MS;
		last.streak++;
		return (struct press){ may_act() ? held.role.tap : ACTION_NONE, true, last.streak };
	}
	if (held.role.long_hold != ACTION_NONE && !armed) {
		held.armed = true;
		held.due = held.since + LONG_HOLD_MS;
		return (struct press){ ACTION_HINT };
	}
	return (struct press){ release_button(held.button, now) };
}

/* This does not wait. Returns false if nothing has been asked for. */
bool keys_take(struct press *press)
{
	struct stroke stroke;

	*press = (struct press){ ACTION_NONE };
	while (press->action == ACTION_NONE) {
		if (last.left) {
			last.left--;
			*press = (struct press){ last.action, .streak = last.streak++ };
		} else if (listen_take(&stroke)) {
			press->action = take_stroke(&stroke);
		} else {
			*press = take_hold();
			break;
		}
	}
	return press->action != ACTION_NONE;
}

/* When keys_take() must be called, even if keys_descriptor() is not readable. */
long long keys_due(void)
{
	if (last.left)
		return 0;
	return MIN(listen_due(), held.button == ACTION_NONE ? NEVER : held.due);
}

/* Returns false at the time @until. */
bool keys_wait(struct press *press, long long until)
{
	while (!keys_take(press)) {
		if (now_ms() >= until)
			return false;
		await_input(keys_descriptor(), MIN(until, keys_due()));
	}
	return true;
}

/* A timeout counts from this. It lies ahead while a button is held, and has yet to act. */
long long keys_last_use(void)
{
	return held.button == ACTION_NONE || held.due == NEVER ? last_use : held.due;
}

/* Whether the only button has been held for so long that its release would choose. */
bool keys_armed(void)
{
	return held.button != ACTION_NONE && held.armed;
}

/* Only pages and alerts can do without both keys and a terminal. */
void keys_open(enum listener listener, bool or_terminal)
{
	who = listener;
	if (!listen_start(listener) && or_terminal && !terminal_open() && who != LISTENER_PAGES)
		fail(EXIT_FAILURE, "%s has no keys; set some up with lcdctl keys add, or %s",
		     device_path, "run this in the foreground of a terminal");
	if (who == LISTENER_QUESTION && (listen_has() & ~BIT(ACTION_BACK)) == KNOB)
		warn("there is a knob, but no button to choose with; add its switch too");
	last_use = now_ms();
}

static void await_release(long ms)
{
	long long end = now_ms() + ms;
	struct stroke stroke;

	while (listen_down() && now_ms() < end)
		if (!listen_take(&stroke) && listen_down())
			await_input(keys_descriptor(), MIN(end, listen_due()));
}

/* A button that is still held would repeat on the console, so we keep it until it is let go. */
void keys_close(void)
{
	await_release(LINGER_MS);
	if (listen_down())
		reopen();
	await_release(STUCK_MS);
	listen_stop();
}
