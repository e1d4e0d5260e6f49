// SPDX-License-Identifier: GPL-2.0
/*
 * What the drawing commands draw on. On the shared screen, each opens a window.
 *
 * A cover belongs to one open file, so only the lcdctl that has it can draw there. That one
 * names a descriptor of its own in LCD_PAGE, and its descendants send their drawings to it:
 * to a pipe of "pages", or to the terminal of "run". Neither is their standard output,
 * where a page drops every sequence.
 */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib.h"

#define VARIABLE	"LCD_PAGE"

static int page = -1;
static struct box page_size, our_box;

/* Have the commands that we start send their drawings to @fd of @owner, whose cover is @box. */
void offer_canvas(pid_t owner, int fd, struct box box)
{
	char *value, *device = resolve(device_path);
	struct stat file;

	fstat(fd, &file);
	/* By /proc, it also reaches a command whose parent closes all descriptors. */
	value = format("/proc/%d/fd/%d %llu %ld %ld %s", owner, fd,
		       (unsigned long long)file.st_ino, box.rows, box.columns, device);
	setenv(VARIABLE, value, 1);
	free(value);
	free(device);
}

void withdraw_canvas(void)
{
	unsetenv(VARIABLE);
}

/* A command that starts after its page has ended draws on the shared screen. */
void find_canvas(void)
{
	const char *value = getenv(VARIABLE);
	unsigned long long inode;
	struct stat file;
	char path[64];
	int device = 0;

	if (device_given || !value)
		return;
	if (sscanf(value, "%63s %llu %ld %ld %n", path, &inode, &page_size.rows, &page_size.columns,
		   &device) != 4)
		fail(EXIT_FAILURE, VARIABLE " is not as lcdctl sets it: %s", value);
	device_path = value + device;
	if (page_size.rows > whole_panel().rows || page_size.columns > whole_panel().columns)
		fail(EXIT_FAILURE, "the page in " VARIABLE " is larger than %s", device_path);

	/* Once a process has ended, another may get its number. */
	if (stat(path, &file) ? errno == ENOENT : file.st_ino != inode || S_ISREG(file.st_mode))
		return;
	page = open(path, O_WRONLY | O_NOCTTY | O_CLOEXEC);
	if (page < 0)
		fail(EXIT_FAILURE, "cannot draw in the page: %s: %s (-d names a panel instead)",
		     path, strerror(errno));
}

struct box canvas(void)
{
	return page < 0 ? whole_panel() : page_size;
}

/* Whether fill_box() can take rows that are too long. */
bool canvas_clips(void)
{
	return page < 0;
}

/* A page has no use for our window, but measure() has. */
void open_box(struct box box)
{
	our_box = box;
	open_window(box, HD44780_LCD_WINDOW_CLIP);
}

static void send_drawing(struct box box, const char *bytes)
{
	struct drawing drawing = { box };
	bool sent;

	if (strlen(bytes) >= sizeof(drawing.bytes))
		fail(EXIT_USAGE, "in a page, a text has %zu bytes at most",
		     sizeof(drawing.bytes) - 1);
	strcpy(drawing.bytes, bytes);

	/* The program under "run" goes on where its cursor was. */
	if (isatty(page))
		sent = dprintf(page, box.rows ? "\0337%s\0338" : "%s", *bytes ? bytes : "\f") >= 0;
	else
		sent = write(page, &drawing, sizeof(drawing)) >= 0;
	if (!sent)
		fail(EXIT_FAILURE, "the page that this draws in has ended");
}

/* Draw one of @rows in each row of the open box, and blank what they leave. */
void fill_box(char *const *rows)
{
	char *bytes = NULL;
	long i;

	for (i = 0; i < our_box.rows; i++) {
		if (page < 0)
			append(&bytes, "\033[%ldH%s\033[K", i + 1, rows[i]);
		else
			append(&bytes, "\033[%ld;%ldH\033[%ldX%s", our_box.row + i + 1,
			       our_box.column + 1, our_box.columns, rows[i]);
	}
	if (page < 0)
		put_bytes(bytes, strlen(bytes));
	else
		send_drawing(our_box, bytes);
	free(bytes);
}

/* This moves the cursor, and sequences in @text act. */
void canvas_text(long row, long column, const char *text)
{
	char *bytes = format("\033[Ly%ldx%ld;%s", row, column, text);

	if (page < 0) {
		put_bytes(bytes, strlen(bytes));
	} else {
		/* The cover's file outlasts this command, so undo what closing ours would. */
		append(&bytes, "\033(B\033%%G\033[>s");
		send_drawing((struct box){ row, column }, bytes);
	}
	free(bytes);
}

void canvas_clear(void)
{
	if (page < 0)
		change(HD44780_LCD_CLEAR, NULL);
	else
		send_drawing((struct box){}, "");
}
