// SPDX-License-Identifier: GPL-2.0
/*
 * The character ROMs, model-transcribed from the datasheets' charts.
 *
 * A chart starts at code 0x10 and has 16 codes a line, with U+FFFD for a code
 * that is blank, unidentified or no single character. The aliases are pairs: a
 * character, then the one in the chart that serves for it. The kernel is built
 * with 16-bit wide characters, so L"" strings are arrays of u16.
 */
#include "charset/rom.h"
#include "charset/unicode.h"

const char *const lcd_rom_names[LCD_ROMS] = {
	[LCD_ROM_A00] = "a00",
	[LCD_ROM_A02] = "a02",
	[LCD_ROM_CYRILLIC] = "cyrillic",
	[LCD_ROM_ST7032] = "st7032",
};

static const u16 lcd_katakana_aliases[] =
	L"。｡「｢」｣、､・･·･ヲｦァｧィｨゥｩェｪォｫャｬュｭョｮッｯ"
	L"ーｰアｱイｲウｳエｴオｵカｶキｷクｸケｹコｺサｻシｼスｽセｾソｿ"
	L"タﾀチﾁツﾂテﾃトﾄナﾅニﾆヌﾇネﾈノﾉハﾊヒﾋフﾌヘﾍホﾎマﾏ"
	L"ミﾐムﾑメﾒモﾓヤﾔユﾕヨﾖラﾗリﾘルﾙレﾚロﾛワﾜンﾝ゛ﾞ゜ﾟ"
	L"°ﾟßβµμⱠ£Θθ\x03f4θ\x2126Ω∑Σ";

static const struct {
	const u16 *chart;
	const u16 *aliases;
} lcd_roms[LCD_ROMS] = {
	[LCD_ROM_A00] = {
		.chart =
			L"����������������"
			L" !\"#$%&'()*+,-./"
			L"0123456789:;<=>?"
			L"@ABCDEFGHIJKLMNO"
			L"PQRSTUVWXYZ[¥]^_"
			L"`abcdefghijklmno"
			L"pqrstuvwxyz{|}→←"
			L"����������������"
			L"����������������"
			L"�｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ"
			L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ"
			L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ"
			L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ"
			L"αäβεμσρg√�jˣ¢£ñö"
			L"pqθ∞ΩüΣπ�y千万円÷�█",
		.aliases = lcd_katakana_aliases,
	},
	[LCD_ROM_A02] = {
		.chart =
			L"▶◀“”⏫⏬●↵↑↓→←≤≥▲▼"
			L" !\"#$%&'()*+,-./"
			L"0123456789:;<=>?"
			L"@ABCDEFGHIJKLMNO"
			L"PQRSTUVWXYZ[\\]^_"
			L"`abcdefghijklmno"
			L"pqrstuvwxyz{|}~⌂"
			L"БДЖЗИЙЛПУЦЧШЩЪЫЭ"
			L"α♪ΓπΣσ♬τ⍾ΘΩδ∞♥ε∩"
			L"⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®‘"
			L"°±²³₧µ¶·ω¹º»¼½¾¿"
			L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"
			L"ÐÑÒÓÔÕÖ×ΦÙÚÛÜÝÞß"
			L"àáâãäåæçèéêëìíîï"
			L"ðñòóôõö÷øùúûüýþÿ",
		.aliases =
			L"↲↵ГΓ∑Σ♫♬θΘ\x2126Ω❤♥‖⏸μµФΦØΦ",
	},
	[LCD_ROM_CYRILLIC] = {
		.chart =
			L"����������������"
			L" !\"#$%&'()*+,-./"
			L"0123456789:;<=>?"
			L"@ABCDEFGHIJKLMNO"
			L"PQRSTUVWXYZ[�]^_"
			L"`abcdefghijklmno"
			L"pqrstuvwxyz���↵�"
			L"����������������"
			L"����������������"
			L"БГЁЖЗИЙЛПУФЧШЪЫЭ"
			L"ЮЯбвгёжзийклмнпт"
			L"чшъыьэюя«»„”№¿ƒ£"
			L"�������ⅠⅡ↑↓����·"
			L"ДЦЩдфцщ´¨˜éçĳ⍾�○"
			L"¼⅓½¾���������§¶█",
		.aliases =
			L"АAВBСCЕEНHКKМMОOРPТTХXаaЬbсcеeоo"
			L"рpхxуy",
	},
	/* Only the codes that its relatives are agreed to share with A00. */
	[LCD_ROM_ST7032] = {
		.chart =
			L"����������������"
			L" !\"#$%&'()*+,-./"
			L"0123456789:;<=>?"
			L"@ABCDEFGHIJKLMNO"
			L"PQRSTUVWXYZ[�]^_"
			L"`abcdefghijklmno"
			L"pqrstuvwxyz{|}→←"
			L"����������������"
			L"����������������"
			L"�｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ"
			L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ"
			L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ"
			L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ"
			L"����������������"
			L"����������������",
		.aliases = lcd_katakana_aliases,
	},
};

/* The charts' symbol for the bell, whose own code point does not fit a u16. */
#define LCD_CHART_BELL	0x237e
#define LCD_BELL	0x1f514

int lcd_rom_search(enum lcd_rom rom, u32 ch)
{
	const u16 *chart = lcd_roms[rom].chart;
	int i;

	if (ch == LCD_UNKNOWN_CHAR)
		return -1;
	if (ch == LCD_BELL)
		ch = LCD_CHART_BELL;
	ch = lcd_unicode_lookup(lcd_roms[rom].aliases, ch) ?: ch;

	/* The first match, because A00 repeats some letters in a tall form. */
	for (i = 0; chart[i]; i++)
		if (chart[i] == ch)
			return LCD_CGRAM_CODES + i;
	return -1;
}

/* The character that a code of 0x10 or more shows. */
u32 lcd_rom_char(enum lcd_rom rom, u8 code)
{
	u32 ch = lcd_roms[rom].chart[code - LCD_CGRAM_CODES];

	return ch == LCD_CHART_BELL ? LCD_BELL : ch;
}
