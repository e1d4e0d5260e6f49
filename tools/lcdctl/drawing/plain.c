// SPDX-License-Identifier: GPL-2.0
/* Text that comes from elsewhere, and must stay text: no sequence in it reaches the panel. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "drawing.h"

#define C1_LEAD		'\xc2'
#define C1_CSI		0x9b
#define CANCEL		0x18
#define SUBSTITUTE	0x1a
#define SHIFT_OUT	0x0e
#define SHIFT_IN	0x0f

/* Follow a sequence, as ECMA-48 has them. Returns whether @byte belongs to one. */
static bool in_sequence(enum plain_state *state, unsigned char byte)
{
	enum plain_state before = *state;

	*state = IN_TEXT;
	if (byte == '\033') {
		*state = IN_ESCAPE;
	} else if (before == IN_STRING && byte != '\n') {
		if (byte != '\a' && byte != CANCEL && byte != SUBSTITUTE)
			*state = IN_STRING;
	} else if (before == IN_TEXT || byte < ' ' || byte > '~') {
		return false;
	} else if (before == IN_ESCAPE && strchr("[]PX^_", byte)) {
		*state = byte == '[' ? IN_CSI : IN_STRING;
	} else if (byte < (before == IN_CSI ? '@' : '0')) {
		*state = before == IN_CSI ? IN_CSI : IN_INTERMEDIATE;
	}
	return true;
}

/* The bytes below a backspace show glyphs. The last is a bell, unless the user has defined it. */
static bool is_bell(unsigned char byte)
{
	return byte == '\a' && !(defined_glyphs() & BIT(panel()->glyph_slots - 1));
}

/* The length of @text without its last character. */
static size_t shorten(const char *text, size_t len)
{
	size_t at = len ? len - 1 : 0;

	while (at && len - at < 4 && (text[at] & 0xc0) == 0x80)
		at--;
	return (text[at] & 0xc0) == 0xc0 ? at : len - !!len;
}

/* Add @byte to the @len bytes at @text, and return their new number. */
static size_t add_plain(enum plain_state *state, char *text, size_t len, unsigned char byte)
{
	if (len && text[len - 1] == C1_LEAD && byte >= 0x80 && byte < 0xa0) {
		if (byte == C1_CSI)
			*state = IN_CSI;
		return len - 1;
	}
	if (byte == '\b')
		return shorten(text, len);
	if (!byte || byte == SHIFT_OUT || byte == SHIFT_IN || is_bell(byte))
		return len;
	text[len] = byte > '\b' && byte < ' ' ? ' ' : byte;
	return len + 1;
}

/* Make @text one plain line. */
void make_plain(char *text)
{
	enum plain_state state = IN_TEXT;
	const char *at, *end = text + strlen(text);
	size_t len = 0;

	while (end > text && end[-1] == '\r')
		end--;
	for (at = text; at < end; at++)
		if (!in_sequence(&state, *at))
			len = add_plain(&state, text, len, *at);
	text[len] = '\0';
}

static void hand_out(struct line *line)
{
	line->text[line->len] = '\0';
	line->len = 0;
}

/* Take the next byte of a stream. Returns whether @line->text is now a whole, plain line. */
bool line_add(struct line *line, unsigned char byte)
{
	bool whole;

	if (in_sequence(&line->state, byte))
		return false;

	if (byte == '\r' || byte == '\n') {
		whole = line->len || (byte == '\n' && !line->after_return && !line->too_long);
		line->after_return |= whole || line->too_long;
		line->after_return &= byte == '\r';
		line->rewrites = byte == '\r';
		line->too_long = false;
		if (whole)
			hand_out(line);
		return whole;
	}

	if (!line->too_long)
		line->len = add_plain(&line->state, line->text, line->len, byte);
	if (line->len < MAX_LINE)
		return false;

	/* Not within a character. */
	line->len = shorten(line->text, line->len);
	line->too_long = true;
	hand_out(line);
	return true;
}

/* The same at the stream's end. */
bool line_end(struct line *line)
{
	bool whole = line->len;

	if (whole)
		hand_out(line);
	return whole;
}

/* Some of standard input, or 0 at its end. */
long read_input(char *bytes, size_t size)
{
	ssize_t count = read(STDIN_FILENO, bytes, size);

	if (count < 0)
		fail(EXIT_FAILURE, "cannot read standard input: %s", strerror(errno));
	if (memchr(bytes, '\0', count))
		fail(EXIT_FAILURE, "standard input " UTF16_ADVICE);
	return count;
}
