// SPDX-License-Identifier: GPL-2.0
/* Unicode's own data. */
#include <stdio.h>

#include "../lib/check.h"
#include "ucd.h"

static struct ucd_char chars[UCD_SIZE];

static char *read_file(const char *path)
{
	FILE *file = fopen(path, "r");
	char *text = NULL;
	size_t size;

	if (!file || getdelim(&text, &size, '\0', file) < 0)
		FAIL("cannot read %s", path);
	fclose(file);
	return text;
}

static void load(void)
{
	static char *data;
	char *rest, *line, *fields[15];
	unsigned int i;
	u32 ch;

	data = read_file("/usr/share/unicode/UnicodeData.txt");
	for (rest = data; *(line = strsep(&rest, "\n"));) {
		for (i = 0; i < ARRAY_SIZE(fields); i++)
			fields[i] = strsep(&line, ";");
		ch = strtoul(fields[0], NULL, 16);
		if (ch < UCD_SIZE)
			chars[ch] = (struct ucd_char){
				fields[1], fields[5], { fields[2][0], fields[2][1] },
				atoi(fields[3]),
				strtoul(fields[12], NULL, 16),
			};
	}
}

const struct ucd_char *ucd(u32 ch)
{
	if (!chars[0].name)
		load();
	return &chars[ch < UCD_SIZE ? ch : 0];
}

static char *new_text(void)
{
	static char texts[8][UCD_TEXT];
	static unsigned int next;

	return texts[next++ % ARRAY_SIZE(texts)];
}

static char *put_utf8(char *at, u32 ch)
{
	int more = (ch >= 0x80) + (ch >= 0x800) + (ch >= 0x10000);

	*at++ = more ? 0xff80 >> more | ch >> 6 * more : ch;
	while (more--)
		*at++ = 0x80 | (ch >> 6 * more & 0x3f);
	*at = '\0';
	return at;
}

const char *ucd_utf8(u32 ch)
{
	char *text = new_text();

	put_utf8(text, ch);
	return text;
}

u32 ucd_next(const char **text)
{
	u32 ch = (u8)*(*text)++;
	int more = (ch >= 0xc0) + (ch >= 0xe0) + (ch >= 0xf0);

	for (ch &= more ? 0x3f >> more : 0x7f; more; more--)
		ch = ch << 6 | (*(*text)++ & 0x3f);
	return ch;
}

/* Append @ch, decomposed, with marks in their canonical order. Returns the new count. */
static unsigned int decompose(u32 *out, unsigned int count, u32 ch)
{
	char *parts = (char *)ucd(ch)->parts;
	unsigned int at;

	if (parts && *parts) {
		for (parts = *parts == '<' ? strchr(parts, ' ') : parts; *parts;)
			count = decompose(out, count, strtoul(parts, &parts, 16));
		return count;
	}
	for (at = count; at && ucd(ch)->order && ucd(out[at - 1])->order > ucd(ch)->order; at--)
		out[at] = out[at - 1];
	out[at] = ch;
	return count + 1;
}

const char *ucd_nfkd(const char *text)
{
	char *result = new_text(), *at = result;
	unsigned int i, count = 0;
	u32 out[UCD_TEXT];

	while (*text)
		count = decompose(out, count, ucd_next(&text));
	for (*at = '\0', i = 0; i < count; i++)
		at = put_utf8(at, out[i]);
	return result;
}

char *cldr_read(const char *locale)
{
	char path[256];

	snprintf(path, sizeof(path), CLDR_MAIN "%s.xml", locale);
	return read_file(path);
}
