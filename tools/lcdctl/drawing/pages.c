// SPDX-License-Identifier: GPL-2.0
/* lcdctl pages: the output of shell commands, in turn. */
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "page.h"

#define PERIOD_MS	1000

/**
 * struct page - one command
 * @command: a line for the shell
 * @was_whole: it has been shown whole in its last turn
 * @text_only: its last run has filled the rows and drawn nothing, so full rows are all of it
 * @reported: we have warned of it
 */
struct page {
	const char *command;
	bool was_whole;
	bool text_only;
	bool reported;
};

/**
 * struct turn - the time of one page
 * @page: whose it is
 * @tick: when the command is run again
 * @overdue: from then on, a page that is slow to become whole is shown as it is
 * @enough: from then on, a command whose rows are full loses its reader, as with head
 * @end: when it is over
 * @shown: something has been shown in it
 */
struct turn {
	struct page *page;
	long long tick;
	long long overdue;
	long long enough;
	long long end;
	bool shown;
};

enum outcome { SHOWN, NO_OUTPUT, NO_ANSWER };

static struct box cover;
static struct job *job;

static void report(struct page *page, const char *what)
{
	if (!page->reported)
		warn("%s: %s", page->command, what);
	page->reported = true;
}

/* A turn lasts until its long rows have been seen to their end. */
static void show(struct turn *turn)
{
	static const struct page *last;
	long ms = page_show(&job->content, turn->page != last);

	if (!turn->shown)
		turn->end = MAX(turn->end, now_ms() + ms);
	turn->shown = true;
	last = turn->page;
}

/* A command may draw after it has filled the rows, so it gets a moment for that. */
static void run_when_due(struct turn *turn, long ms)
{
	long long now = now_ms();

	if (now >= turn->tick) {
		turn->tick += ((now - turn->tick) / PERIOD_MS + 1) * PERIOD_MS;
		if (!job->pid) {
			job_start(turn->page->command, cover);
			turn->enough = now + (turn->page->text_only ? 0 : MIN(ms, PERIOD_MS) / 2);
		}
	}
	if (now >= turn->enough && content_is_full(&job->content))
		job_stop_reading();
}

static long long next_event(const struct turn *turn)
{
	long long times[] = { turn->overdue, turn->enough, turn->end }, now = now_ms();
	long long next = page_scroll();
	size_t i;

	for (i = 0; i < ARRAY_SIZE(times); i++)
		if (times[i] > now)
			next = MIN(next, times[i]);
	return MIN(next, turn->tick);
}

/*
 * The page before stays until this one is whole. If the command is slow, and was not
 * whole in its last turn either, what it has so far is shown.
 */
static enum outcome take_turn(struct page *page, long ms)
{
	struct turn turn = { page, .tick = now_ms(), .end = now_ms() + ms };
	struct content *content = &job->content;
	bool whole, fresh = false;
	enum job_news news;

	turn.overdue = page->was_whole ? turn.end : turn.tick + MIN(ms / 2, PERIOD_MS);
	page->was_whole = false;
	while (now_ms() < turn.end) {
		run_when_due(&turn, ms);
		news = job_wait(next_event(&turn));
		if (news == JOB_ENDED && job->is_utf16)
			report(page, "its output " UTF16_ADVICE);
		if (news == JOB_ENDED && !content_take_rest(content))
			return NO_OUTPUT;

		fresh |= news != JOB_QUIET;
		page->text_only &= !content->drawing_count;
		whole = news == JOB_ENDED || (page->text_only && content_is_full(content));
		page->was_whole |= fresh && whole;
		if (fresh && (whole || (!page->was_whole && now_ms() >= turn.overdue &&
					content_take_rest(content)))) {
			show(&turn);
			fresh = false;
		}
		if (news == JOB_ENDED)
			page->text_only = content_is_full(content) && !content->drawing_count;
	}
	if (job->pid && content_is_full(content) && !content->drawing_count)
		page->text_only = true;
	job_stop();
	return turn.shown ? SHOWN : NO_ANSWER;
}

/* With no page to replace it, an old reading would stay for ever. */
static void show_no_page(bool all_empty)
{
	long long end = now_ms() + PERIOD_MS;

	if (!all_empty) {
		content_reset(&job->content, "(no answer)");
		page_show(&job->content, true);
		return;
	}
	page_hide();
	while (now_ms() < end)
		job_wait(end);
}

static void __noreturn take_turns(char **commands, long ms)
{
	size_t i, count = 0, unshown = 0, empty = 0;
	enum outcome outcome;
	struct page *pages;

	while (commands[count])
		count++;
	pages = calloc(count, sizeof(*pages));
	if (!pages)
		fail(EXIT_FAILURE, "out of memory");

	for (i = 0; ; i = (i + 1) % count) {
		pages[i].command = commands[i];
		outcome = take_turn(&pages[i], ms);
		if (outcome == NO_ANSWER)
			report(&pages[i], "no output within its turn");
		unshown = outcome == SHOWN ? 0 : unshown + 1;
		empty = outcome == NO_OUTPUT ? empty + 1 : 0;
		if (unshown == count) {
			show_no_page(empty >= count);
			unshown = 0;
		}
	}
}

void cmd_pages(char **argv)
{
	const char *window = NULL;
	long ms, step_ms = 0;

	while (*argv && !strncmp(*argv, "--", 2))
		if (!option_value(&argv, "--window", &window) && !step_option(&argv, &step_ms))
			choice(*argv, "an option", "--window|--scroll|--step");
	if (!argv[0] || !argv[1])
		fail(EXIT_USAGE, "the command is missing; see lcdctl pages --help");
	ms = seconds_in_ms(*argv++);
	cover = window ? box_in(window) : whole_panel();

	page_open(cover, step_ms);
	setenv("LINES", format("%ld", cover.rows), 1);
	setenv("COLUMNS", format("%ld", cover.columns), 1);
	job = job_prepare();
	take_turns(argv, ms);
}
