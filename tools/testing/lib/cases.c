// SPDX-License-Identifier: GPL-2.0
/* Text for both dialects. The host and the guest run the same cases. */
#include <string.h>

#include "cases.h"
#include "check.h"

#define CASE(name, bytes, glass)	{ name, bytes, sizeof(bytes) - 1, glass }
#define ROW	"0123456789ABCDEF"
#define GRUSS	"Gr{f5}{e2}e 5{df}|x"

const struct text_case terminal_cases[] = {
	CASE("hello", "Hello\n", "Hello|"),
	CASE("scrolling waits", "a\nb\n", "a|b"),
	CASE("scrolling", "a\nb\nc", "b|c"),
	CASE("an empty line scrolls", "a\nb\n\n", "b|"),
	CASE("wrapping", ROW "G", ROW "|G"),
	CASE("a full row and a newline", ROW "\nx", ROW "|x"),
	CASE("a full row and CRLF", ROW "\r\nx", ROW "|x"),
	CASE("a full screen stays", ROW ROW, ROW "|" ROW),
	CASE("wrapping scrolls", "a\n" ROW "x", ROW "|x"),
	CASE("return", "abc\rX", "Xbc|"),
	CASE("form feed", "a\nb\n\fc", "c|"),
	CASE("backspace", "\bab\bc", "ac|"),
	CASE("rubbing out the last column", ROW "\b \b!", "0123456789ABCDE!|"),
	CASE("tabs", "a\tb\tc", "a       b|c"),
	CASE("other controls", "a\x0e\x1f\x7f" "b", "ab|"),
	CASE("glyph codes", "\0\1\7", "{00}{01}{07}|"),
	CASE("glyph characters", "\uE000\uE007", "{00}{07}|"),

	CASE("ROM characters", "äöü°→¥", "{e1}{ef}{f5}{df}{7e}{5c}|"),
	CASE("UTF-8", "Grüße 5°\nx", GRUSS),
	CASE("UTF-8 with a mark", "\uFEFFGrüße 5°\r\nx", GRUSS),
	CASE("Latin-1", "Gr\xfc\xdf" "e 5\xb0\nx", GRUSS),
	CASE("decomposed", "Gru\u0308ße\u00a05°\nx", GRUSS),
	CASE("UTF-16LE", "\xff\xfeG\0r\0\xfc\0\xdf\0e\0 \0" "5\0\xb0\0\r\0\n\0x\0", GRUSS),
	CASE("UTF-16BE", "\xfe\xff\0G\0r\0\xfc\0\xdf\0e\0 \0" "5\0\xb0\0\n\0x", GRUSS),
	CASE("UTF-16 surrogates", "\xff\xfe\x3d\xd8\x00\xdex\0\x3d\xd8y\0z", "?x?y?|"),
	CASE("Latin-1 as the last byte", "K\xe4", "K{e1}|"),
	CASE("Latin-1 as the only byte", "\xff", "{a}|"),
	CASE("Windows-1252", "\x80 \x93x\x94", "{a} {a}x{a}|"),
	CASE("a long form is no UTF-8", "\xe0\x80\xb0", "{a}{a}{df}|"),
	CASE("an accent in the last column", "a\n0123456789ABCDEa\u0308", "a|0123456789ABCDE{e1}"),
	CASE("zero width", "\u0301a\u200b\u00ad\u200eb\ufe0f", "ab|"),
	CASE("emoji", "😀a👍🏽b👨\u200d👩\u200d👧c🇩🇪🇫🇷d", "?a?b?c??d|"),
	CASE("kana", "ガカ\u3099ぱ", "{b6}{de}{b6}{de}{ca}{df}|"),
	CASE("degrees", "21℃ 70℉", "21{df}C 70{df}F|"),
	CASE("drawn", "\\~€", "{a}{a}{a}|"),
	CASE("stand-ins", "ąćęłńśźżé“\u4e2d", "{a}{a}{a}{a}{a}{a}{a}{a}e\"?|"),
	CASE("two accents", "ế e\u0302\u0301", "{a} {a}|"),
	CASE("accents that we cannot draw", "ṓ", "{a}|"),
	CASE("Russian", "Привет, мир", "{a}p{a}{a}e{a}, {a}{a}p|"),
	CASE("Greek", "Καλημέρα", "K{e0}{a}{a}{e4}{a}{e6}{e0}|"),
	CASE("Hebrew", "\u05e9\u05dc\u05d5\u05dd", "{a}{a}{a}{a}|"),
	CASE("more accents", "hűtő țară\nRīga Việt", "h{a}t{a} {a}ar{a}|R{a}ga Vi{a}t"),
	CASE("signs", "CO₂ ±2 №5 ¾", "CO{a} {a}2 {a}5 {a}|"),
	CASE("plain forms", "ﬁnal™ donʼt\n㎏ ① Ⅳ ａ‐", "finalTM don't|kg 1 IV a-"),
	CASE("symbols", "⏸⏹☀☁✗\n╔═╗", "{a}{a}{a}{a}{a}|{a}={a}"),
	CASE("ROM codes", "\e%@\xe1\x5c\x7f\x10\e%Gä", "{e1}{5c}{7f}{10}{e1}|"),

	CASE("position", "\e[2;3Ha\e[Hb\e[;5fc\e[99;99Hd", "b   c|  a            d"),
	CASE("moves", "\e[B\e[3Ca\e[A\e[2Db\e[9Dc\e[8Gd\e[Ee\e[2d\e[Ff", "f b    d|e  a"),
	CASE("up from below the last row", "a\nb\n\e[2Ac", "c|b"),
	CASE("erase to the end of the line", "abcd\e[2D\e[K", "ab|"),
	CASE("erase to the cursor", "abcd\e[3D\e[1K", "  cd|"),
	CASE("erase the line", "a\nbc\e[2Kd", "a|  d"),
	CASE("erase after a full row", ROW "\e[K", ROW "|"),
	CASE("erase on the row to come", "a\nb\n\e[K", "a|b"),
	CASE("erase below", "abc\ndef\e[1;2H\e[J", "a|"),
	CASE("erase above", "abc\ndef\e[2;2H\e[1J", "|  f"),
	CASE("erase all", "abc\nd\e[2Je", "| e"),
	CASE("erase characters", "abcd\r\e[2X", "  cd|"),
	CASE("save and restore", "a\e7\nb\e8c\e[s\e[2;5H\e[ud", "acd|b"),
	CASE("reverse index", "one\ntwo\n\eM\r\e[KTWO", "one|TWO"),
	CASE("reverse index at the top", "one\eMx", "   x|one"),
	CASE("index at the bottom", "a\nb\eD\e[Hc", "c|"),
	CASE("index below the bottom", "a\nb\n\eDc", "|c"),
	CASE("insert and delete lines", "a\nb\e[H\e[1Lc\e[2;1H\e[M", "c|"),
	CASE("scroll", "a\nb\e[S\e[T", "|b"),
	CASE("insert and delete characters", ROW "\r\e[2@\nabcd\r\e[C\e[2P",
	     "  0123456789ABCD|ad"),
	CASE("line drawing", "\e(0lqk\e(Bq", "{a}-{a}q|"),
	CASE("a window wraps and scrolls", ROW ROW "\e[>1;3;2;3wabcdefg",
	     "01def56789ABCDEF|01g  56789ABCDEF"),
	CASE("a window clips", "\e[>1;2;2;3;1wabcde\nfghi", " abc| fgh"),
	CASE("a window clears itself", ROW "\e[>1;3;1;3w\fx\ecy", "01y  56789ABCDEF|"),
	CASE("a window has its own cursor", "a\e[>2;15wxy\e[>wb", "ab|              xy"),
	CASE("a window skips cells", "\e[>1;1;1;4;1w\e[>3s21℃, wind", "C, w|"),
	CASE("a window that is too large", "\e[>9;99;9;9wx", "|               x"),
	CASE("autowrap off", "\e[?7l" ROW "GH\e[?7h\n" ROW "x", ROW "|x"),
	CASE("the last column is overwritten", "\e[?7l" ROW "GH", "0123456789ABCDEH|"),
	CASE("reset", "\e[?7l\e[LL\e[Ld\e%@x\e[1;\ecä", "{e1}|"),
	CASE("colours", "\e[1;31ma\e[38;2;1;2;3;48;2;4;5;6mb\e[38:5:1mc\e(B\e[m", "abc|"),
	CASE("other sequences", "\e[?1049ha\e[2 qb\e[>0;1mc\e[1id\e=e", "abcde|"),
	CASE("strings", "\e]0;tätle\aa\e]8;;x\e\\b\ePq\e\\c", "abc|"),
	CASE("C1 controls", "\xc2\x9b" "2Ca\xc2\x9dx\xc2\x9c" "b", "  ab|"),
	CASE("a newline ends a sequence", "\e[12\na\e]x\nb\e[Lx1\nc", "b|c"),
	CASE("cancel", "\e[1\x18" "a\e]x\x1a" "b", "ab|"),
	CASE("huge numbers", "\e[99999999999999999999Ca", "               a|"),
	CASE("charlcd sequences", "abc\e[Lx1y1;d\e[Ll\e[Lle\e[Ly0x2;\e[Lk\e[L?f", "abf|ed"),
	CASE("hidden columns", "a\e[Lx16;bc\e[LL\e[LL", "              bc|"),
	CASE("LCDproc's frames", "\e[H" ROW "\n" ROW "\n\e[Habcdefghijklmnop\n" ROW "\n",
	     "abcdefghijklmnop|" ROW),
	{ }
};

const struct text_case legacy_cases[] = {
	CASE("raw codes", "\xe1\xc3\xa4\\\0\x1f", "{e1}{c3}{a4}{5c}{00}{1f}|"),
	CASE("long rows are cut", ROW "GH\nx", ROW "|x"),
	CASE("a newline pads", "abcd\rx\n", "x|"),
	CASE("from the last row to the first", "aa\nb\nc", "ca|b"),
	CASE("backspace erases", "abc\b\b", "a|"),
	CASE("backspace after a full row", ROW "\b", "0123456789ABCDE|"),
	CASE("tab", "a\tb", "a b|"),
	CASE("clear", "a\nb\e[2Jc", "c|"),
	CASE("position", "\e[Ly1x3;a\e[Lx0;b\e[Ly2;c\e[Lx;d\e[Lx99;e", " cd|b  a"),
	CASE("kill", "abcd\e[Ll\e[Ll\e[Lk\e[Lrx", "ab x|"),
	CASE("shift", "ab\e[LR\e[LR\e[LL", " ab|"),
	CASE("an unknown sequence", "\e[31m01234567890123456789ab", "ab|"),
	CASE("a newline ends a sequence", "a\e[L?bc\nd", "a|d"),
	CASE("reinitialise", "a\nb\e[LIc", "c|"),
	CASE("LCDproc's frames", "\e[H" ROW "\n" ROW "\n\e[Habcdefghijklmnop\n" ROW "\n",
	     "abcdefghijklmnop|" ROW),
	{ }
};

void check_case(const struct text_case *text_case, const char *glass)
{
	const char *want = text_case->glass, *got = glass;

	while (*want) {
		bool glyph = !strncmp(want, "{a}", 3) && !strncmp(got, "{0", 2);

		if (!glyph && *want != *got)
			break;
		want += glyph ? 3 : 1;
		got += glyph ? 4 : 1;
	}
	if (*want || *got)
		CHECK_STR(glass, text_case->glass);
}
