// SPDX-License-Identifier: GPL-2.0
/*
 * The few facts about Unicode that a character display needs. The tables are
 * strings of pairs, each a character and the one that it leads to.
 */
#include <linux/kernel.h>

#include "charset/unicode.h"

/* Unicode's canonical decompositions of Latin, Greek and Cyrillic letters. */
static const struct {
	u16 mark;
	const u16 *pairs;
} lcd_accents[] = {
	{ 0x0300, L"ÀAÈEÌIÒOÙUàaèeìiòoùuǛÜǜüǸNǹn"
		  L"ЀЕЍИѐеѝиḔĒḕēṐŌṑōẀWẁwẦÂầâẰĂằă"
		  L"ỀÊềêỒÔồôỜƠờơỪƯừưỲYỳy" },
	{ 0x0301, L"ÁAÉEÍIÓOÚUÝYáaéeíióoúuýyĆCćc"
		  L"ĹLĺlŃNńnŔRŕrŚSśsŹZźzǗÜǘüǴGǵg"
		  L"ǺÅǻåǼÆǽæǾØǿøΆΑΈΕΉΗΊΙΌΟΎΥΏΩΐϊ"
		  L"άαέεήηίιΰϋόούυώωЃГЌКѓгќкḈÇḉç"
		  L"ḖĒḗēḮÏḯïḰKḱkḾMḿmṌÕṍõṒŌṓōṔPṕp"
		  L"ṸŨṹũẂWẃwẤÂấâẮĂắăẾÊếêỐÔốôỚƠớơ"
		  L"ỨƯứư" },
	{ 0x0302, L"ÂAÊEÎIÔOÛUâaêeîiôoûuĈCĉcĜGĝg"
		  L"ĤHĥhĴJĵjŜSŝsŴWŵwŶYŷyẐZẑzẬẠậạ"
		  L"ỆẸệẹỘỌộọ" },
	{ 0x0303, L"ÃAÑNÕOãañnõoĨIĩiŨUũuṼVṽvẪÂẫâ"
		  L"ẴĂẵăẼEẽeỄÊễêỖÔỗôỠƠỡơỮƯữưỸYỹy" },
	{ 0x0304, L"ĀAāaĒEēeĪIīiŌOōoŪUūuǕÜǖüǞÄǟä"
		  L"ǠȦǡȧǢÆǣæǬǪǭǫȪÖȫöȬÕȭõȰȮȱȯȲYȳy"
		  L"ḠGḡgḸḶḹḷṜṚṝṛ" },
	{ 0x0306, L"ĂAăaĔEĕeĞGğgĬIĭiŎOŏoŬUŭuЎУЙИ"
		  L"йиўуḜȨḝȩẶẠặạ" },
	{ 0x0307, L"ĊCċcĖEėeĠGġgİIŻZżzȦAȧaȮOȯoḂB"
		  L"ḃbḊDḋdḞFḟfḢHḣhṀMṁmṄNṅnṖPṗpṘR"
		  L"ṙrṠSṡsṤŚṥśṦŠṧšṨṢṩṣṪTṫtẆWẇwẊX"
		  L"ẋxẎYẏyẛſ" },
	{ 0x0308, L"ÄAËEÏIÖOÜUäaëeïiöoüuÿyŸYΪΙΫΥ"
		  L"ϊιϋυЁЕЇІёеїіḦHḧhṎÕṏõṺŪṻūẄWẅw"
		  L"ẌXẍxẗt" },
	{ 0x0309, L"ẢAảaẨÂẩâẲĂẳăẺEẻeỂÊểêỈIỉiỎOỏo"
		  L"ỔÔổôỞƠởơỦUủuỬƯửưỶYỷy" },
	{ 0x030a, L"ÅAåaŮUůuẘwẙy" },
	{ 0x030b, L"ŐOőoŰUűu" },
	{ 0x030c, L"ČCčcĎDďdĚEěeĽLľlŇNňnŘRřrŠSšs"
		  L"ŤTťtŽZžzǍAǎaǏIǐiǑOǒoǓUǔuǙÜǚü"
		  L"ǦGǧgǨKǩkǮƷǯʒǰjȞHȟh" },
	{ 0x030f, L"ȀAȁaȄEȅeȈIȉiȌOȍoȐRȑrȔUȕu" },
	{ 0x0311, L"ȂAȃaȆEȇeȊIȋiȎOȏoȒRȓrȖUȗu" },
	{ 0x031b, L"ƠOơoƯUưu" },
	{ 0x0323, L"ḄBḅbḌDḍdḤHḥhḲKḳkḶLḷlṂMṃmṆNṇn"
		  L"ṚRṛrṢSṣsṬTṭtṾVṿvẈWẉwẒZẓzẠAạa"
		  L"ẸEẹeỊIịiỌOọoỢƠợơỤUụuỰƯựưỴYỵy" },
	{ 0x0324, L"ṲUṳu" },
	{ 0x0325, L"ḀAḁa" },
	{ 0x0326, L"ȘSșsȚTțt" },
	{ 0x0327, L"ÇCçcĢGģgĶKķkĻLļlŅNņnŖRŗrŞSşs"
		  L"ŢTţtȨEȩeḐDḑdḨHḩh" },
	{ 0x0328, L"ĄAąaĘEęeĮIįiŲUųuǪOǫo" },
	{ 0x032d, L"ḒDḓdḘEḙeḼLḽlṊNṋnṰTṱtṶUṷu" },
	{ 0x032e, L"ḪHḫh" },
	{ 0x0330, L"ḚEḛeḬIḭiṴUṵu" },
	{ 0x0331, L"ḆBḇbḎDḏdḴKḵkḺLḻlṈNṉnṞRṟrṮTṯt"
		  L"ẔZẕzẖh" },
};

/* Katakana with a sound mark, which takes a cell of its own in the A00 ROM. */
static const u16 *const lcd_voiced =
	L"ガカギキグクゲケゴコザサジシズスゼセゾソダタヂチヅツデテ"
	L"ドトバハビヒブフベヘボホヴウヷワヸヰヹヱヺヲヾヽ";
static const u16 *const lcd_semi_voiced = L"パハピヒプフペヘポホ";

static const u16 *const lcd_lookalikes =
	L"“\"”\"„\"‟\"″\"«<»>‘'’'‚,‛'′'´'‹<›>¨\"˜~ˆ^"
	L"‐-‑-‒-–-—-―-−-~-….•·∙··.×x÷/¡!¿?ªaºo°o¹1²2³3"
	L"\\/{(})|!¦|€E£L¥Y¢cµu©c®R§Sƒf"
	L"←<→>↑^↓v↔-↕|▶>◀<▲^▼v≤<≥>"
	L"ßsẞSæaÆAœoŒOøoØOðdÐDđdĐDþpÞPłlŁLıiħhĦH"
	L"АAВBЕEКKМMНHОOРPСCТTХXІIЈJЅSаaеeоoрpсcуyхxіiјjѕs"
	L"ΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΥYΧXοo"
	L"─-━-═=│|┃|║|┌+┐+└+┘+"
	L"├+┤+┬+┴+┼+"
	L"▁_▂_▃_▄█▅█▆█▇█▏|▎|▍|▌█"
	L"▋█▊█▉█■█▓██#▔-〓=▪.▀^";

static const struct {
	u32 first;
	u32 last;
} lcd_zero_widths[] = {
	{ 0x00ad, 0x00ad },	/* soft hyphen */
	{ 0x0300, 0x036f },	/* accents */
	{ 0x0483, 0x0489 },
	{ 0x0591, 0x05bd },	/* Hebrew and Arabic marks */
	{ 0x061c, 0x061c },
	{ 0x064b, 0x065f },
	{ 0x180b, 0x180f },
	{ 0x1ab0, 0x1aff },	/* more accents */
	{ 0x1dc0, 0x1dff },
	{ 0x200b, 0x200f },	/* spaces, joiners and direction marks */
	{ 0x202a, 0x202e },
	{ 0x2060, 0x206f },
	{ 0x20d0, 0x20ff },	/* marks for symbols, the keycap among them */
	{ 0xfe00, 0xfe0f },	/* variation selectors */
	{ 0xfe20, 0xfe2f },
	{ 0xfeff, 0xfeff },	/* byte-order mark */
	{ 0x1f3fb, 0x1f3ff },	/* skin tones */
	{ 0xe0000, 0xe0fff },	/* tags */
};

/* The second character of the pair that starts with @ch, or 0. */
u32 lcd_unicode_lookup(const u16 *pairs, u32 ch)
{
	for (; *pairs; pairs += 2)
		if (pairs[0] == ch)
			return pairs[1];
	return 0;
}

bool lcd_unicode_is_zero_width(u32 ch)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(lcd_zero_widths) && ch >= lcd_zero_widths[i].first; i++)
		if (ch <= lcd_zero_widths[i].last)
			return true;
	return false;
}

/* The one character that is @base with the accent @mark, or 0. */
u32 lcd_unicode_compose(u32 base, u32 mark)
{
	const u16 *pair;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(lcd_accents); i++) {
		if (lcd_accents[i].mark != mark)
			continue;
		for (pair = lcd_accents[i].pairs; *pair; pair += 2)
			if (pair[1] == base)
				return pair[0];
	}
	return 0;
}

/* The form of @ch that cells hold. *@mark is a second cell's, or 0. */
u32 lcd_unicode_normalise(u32 ch, u32 *mark)
{
	u32 base;

	*mark = 0;
	if (ch == 0xa0 || (ch >= 0x2000 && ch <= 0x200a) || ch == 0x2028 || ch == 0x2029 ||
	    ch == 0x202f || ch == 0x205f || ch == 0x3000)
		return ' ';
	if (ch == 0x2103 || ch == 0x2109) {	/* degrees, with their C or F */
		*mark = ch == 0x2103 ? 'C' : 'F';
		return 0xb0;
	}
	if (ch < 0x3041 || ch > 0x30ff)
		return ch;

	/* No ROM has hiragana; they read the same as katakana. */
	if (ch <= 0x3096)
		ch += 0x60;
	if (ch == 0x3099 || ch == 0x309a)
		return ch + 2;
	base = lcd_unicode_lookup(lcd_voiced, ch);
	if (base) {
		*mark = 0x309b;
		return base;
	}
	base = lcd_unicode_lookup(lcd_semi_voiced, ch);
	if (base)
		*mark = 0x309c;
	return base ?: ch;
}

/* A plainer character to show instead. Repeated, this ends at '?' at the latest. */
u32 lcd_unicode_simpler(u32 ch)
{
	u32 simpler = lcd_unicode_lookup(lcd_lookalikes, ch);
	unsigned int i;

	if (ch >= 0xff01 && ch <= 0xff5e)	/* full-width ASCII */
		return ch - 0xff01 + '!';
	for (i = 0; i < ARRAY_SIZE(lcd_accents) && !simpler; i++)
		simpler = lcd_unicode_lookup(lcd_accents[i].pairs, ch);
	return simpler ?: '?';
}

/* Write @ch as UTF-8, and return its length. */
unsigned int lcd_unicode_encode(u32 ch, u8 *utf8)
{
	unsigned int i, len = ch < 0x80 ? 1 : ch < 0x800 ? 2 : ch < 0x10000 ? 3 : 4;

	for (i = len - 1; i; i--, ch >>= 6)
		utf8[i] = 0x80 | (ch & 0x3f);
	utf8[0] = len > 1 ? 0xff00 >> len | ch : ch;
	return len;
}
