/* SPDX-License-Identifier: GPL-2.0 */
/* Unicode's own data, from Debian's unicode-data and unicode-cldr-core: the oracle for text. */
#ifndef HOST_UCD_H
#define HOST_UCD_H

#include <linux/types.h>

#define UCD_SIZE	0x20000
#define UCD_TEXT	512

struct ucd_char {
	const char *name;	/* NULL if there is no such character */
	const char *parts;	/* its decomposition, as the file has it */
	char category[3];
	u8 order;		/* its combining class */
	u32 upper;
};

const struct ucd_char *ucd(u32 ch);
/* Each result lasts for the next few calls. */
const char *ucd_utf8(u32 ch);
/* Take one character off the front of *@text. */
u32 ucd_next(const char **text);
const char *ucd_nfkd(const char *text);
/* The XML of a CLDR locale. The caller frees it. */
char *cldr_read(const char *locale);

#define CLDR_MAIN	"/usr/share/unicode/cldr/common/main/"

#endif
