// SPDX-License-Identifier: GPL-2.0
/*
 * The character ROMs, model-transcribed from the datasheets' charts.
 *
 * A chart starts at code 0x10 and has 16 codes a line, with U+FFFD for a code
 * that is blank, unidentified or no single character. The aliases are pairs: a
 * character, then the one in the chart that serves for it, although the two
 * are no twins.
 */
#include <linux/cache.h>
#include <linux/init.h>

#include "charset/rom.h"
#include "charset/standin.h"
#include "charset/table.h"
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
	L"°ﾟßβⱠ£";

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
		.aliases = L"‖⏸",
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
		.aliases = L"Ьb",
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

/* The charts' symbol for the bell, and the emoji that it is read back as. */
#define LCD_CHART_BELL	0x237e
#define LCD_BELL	0x1f514

#define LCD_MAX_ROM_SHAPES	170

/* For each ROM, the shapes that it has beyond plain ASCII, and their codes. */
static u16 lcd_rom_shapes[LCD_ROMS][2 * LCD_MAX_ROM_SHAPES] __ro_after_init;
static struct lcd_table lcd_rom_tables[LCD_ROMS] __ro_after_init;

static void __init lcd_rom_index(enum lcd_rom rom, u32 ch, unsigned int code)
{
	ch = lcd_shape(ch);
	if (ch != LCD_UNKNOWN_CHAR && !lcd_rom_is_ascii(ch))
		lcd_table_add(lcd_rom_shapes[rom], &lcd_rom_tables[rom].count, LCD_MAX_ROM_SHAPES,
			      ch,
			      code);
}

void __init lcd_rom_init(void)
{
	const u16 *chart, *alias;
	unsigned int rom, i;

	for (rom = 0; rom < LCD_ROMS; rom++) {
		lcd_rom_tables[rom] = (struct lcd_table){ lcd_rom_shapes[rom], 0, 2 };
		for (chart = lcd_roms[rom].chart, i = 0; chart[i]; i++) {
			lcd_rom_index(rom, chart[i], LCD_CGRAM_CODES + i);
			for (alias = lcd_roms[rom].aliases; *alias; alias += 2)
				if (alias[1] == chart[i])
					lcd_rom_index(rom, alias[0], LCD_CGRAM_CODES + i);
		}
		lcd_table_sort(lcd_rom_shapes[rom], lcd_rom_tables[rom].count);
	}
}

int lcd_rom_search(enum lcd_rom rom, u32 shape)
{
	const u16 *record = lcd_table_find(&lcd_rom_tables[rom], shape);

	return record ? record[1] : -1;
}

/* The character that a code of 0x10 or more shows. */
u32 lcd_rom_char(enum lcd_rom rom, u8 code)
{
	u32 ch = lcd_roms[rom].chart[code - LCD_CGRAM_CODES];

	return ch == LCD_CHART_BELL ? LCD_BELL : ch;
}
