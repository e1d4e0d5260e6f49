// SPDX-License-Identifier: GPL-2.0
/*
 * The plain equivalents of ligatures and other compatibility forms that the font
 * does not draw, from Unicode's NFKC. There is a table for each length. A record
 * is the character and then its equivalent, in the order of code points.
 */
#include <linux/kernel.h>

#include "charset/plain.h"
#include "charset/table.h"

static const u16 lcd_plain_1[] =
	L"ſsʰhʱɦʲjʳrʴɹʵɻʶʁʷwʸyˠɣˡlˢsˣxˤʕ\u0374ʹ\u037e;\u0387·ϐβϑθϒΥ"
	L"ϓΎϔΫϕφϖπϰκϱρϲςϴΘϵεϹΣᴬAᴭÆᴮBᴰDᴱEᴲƎᴳGᴴHᴵIᴶJᴷK"
	L"ᴸLᴹMᴺNᴼOᴽȢᴾPᴿRᵀTᵁUᵂWᵃaᵄɐᵅɑᵇbᵈdᵉeᵊəᵋɛᵌɜᵍg"
	L"ᵏkᵐmᵑŋᵒoᵓɔᵖpᵗtᵘuᵚɯᵛvᵝβᵞγᵟδᵠφᵡχᵢiᵣrᵤuᵥv"
	L"ᵦβᵧγᵨρᵩφᵪχᵸнᶛɒᶜcᶝɕᶞðᶟɜᶠfᶡɟᶢɡᶣɥᶤɨᶥɩ"
	L"ᶦɪᶨʝᶩɭᶫʟᶬɱᶭɰᶮɲᶯɳᶰɴᶱɵᶲɸᶳʂᶴʃᶵƫᶶʉᶷʊᶹʋ"
	L"ᶺʌᶻzᶼʐᶽʑᶾʒᶿθẛṡ\u1f71ά\u1f73έ\u1f75ή\u1f77ί\u1f79ό\u1f7bύ"
	L"\u1f7dώ\u1fbbΆ\u1fbeι\u1fc9Έ\u1fcbΉ\u1fd3ΐ\u1fdbΊ\u1fe3ΰ\u1febΎ\u1fef`"
	L"\u1ff9Ό\u1ffbΏ‑‐․.ⁱi⁼=⁽(⁾)ⁿn₊+₋−₌=₍(₎)ₐaₑeₒoₓx"
	L"ₔəₕhₖkₗlₘmₙnₚpₛsₜtℂCℇƐℊgℋHℌHℍHℎhℏħℐIℑIℒL"
	L"ℓlℕNℙPℚQℛRℜRℝRℤZ\u2126ΩℨZ\u212aK\u212bÅℬBℭCℯeℰEℱFℳM"
	L"ℴoℵ\u05d0ℶ\u05d1ℷ\u05d2ℸ\u05d3ℹiℼπℽγℾΓℿΠ⅀∑ⅅDⅆdⅇeⅈi"
	L"ⅉjⅠIⅤVⅩXⅬLⅭCⅮDⅯMⅰiⅴvⅹxⅼlⅽcⅾdⅿm①1②2③3④4⑤5⑥6"
	L"⑦7⑧8⑨9ⒶAⒷBⒸCⒹDⒺEⒻFⒼGⒽHⒾIⒿJⓀKⓁLⓂMⓃNⓄOⓅPⓆQⓇR"
	L"ⓈSⓉTⓊUⓋVⓌWⓍXⓎYⓏZⓐaⓑbⓒcⓓdⓔeⓕfⓖgⓗhⓘiⓙjⓚkⓛlⓜm"
	L"ⓝnⓞoⓟpⓠqⓡrⓢsⓣtⓤuⓥvⓦwⓧxⓨyⓩz⓪0ⱼjⱽVꚜъꚝьꟲCꟳFꟴQ"
	L"ꟸĦꟹœꭞɫꭩʍ\ufb20\u05e2\ufb21\u05d0\ufb22\u05d3\ufb23\u05d4\ufb24\u05db"
	L"\ufb25\u05dc\ufb26\u05dd\ufb27\u05e8\ufb28\u05ea\ufb29+︐,︓:︔;︕!︖?︱—"
	L"︲–︳_︴_︵(︶)︷{︸}﹇[﹈]﹍_﹎_﹏_﹐,﹒.﹔;﹕:﹖?﹗!﹘—﹙("
	L"﹚)﹛{﹜}﹟#﹠&﹡*﹢+﹣-﹤<﹥>﹦=﹨\\﹩$﹪%﹫@￠¢￡£￢¬￤¦￥¥"
	L"￦₩￨│￩←￪↑￫→￬↓￭■￮○";

static const u16 lcd_plain_2[] =
	L"ĲIJĳijĿL·ŀl·ŉʼnǄDŽǅDžǆdžǇLJǈLjǉljǊNJǋNjǌnjǱDZǲDzǳdz‥.."
	L"″′′‼!!⁇??⁈?!⁉!?₨Rs℃°C℉°F℠SM™TM⅟1⁄ⅡIIⅣIVⅥVIⅨIX"
	L"ⅪXIⅱiiⅳivⅵviⅸixⅺxi⑩10⑪11⑫12⑬13⑭14⑮15⑯16⑰17⑱18⑲19⑳20"
	L"⒈1.⒉2.⒊3.⒋4.⒌5.⒍6.⒎7.⒏8.⒐9.⩵==㉑21㉒22㉓23㉔24㉕25㉖26㉗27"
	L"㉘28㉙29㉚30㉛31㉜32㉝33㉞34㉟35㊱36㊲37㊳38㊴39㊵40㊶41㊷42㊸43㊹44"
	L"㊺45㊻46㊼47㊽48㊾49㊿50㋌Hg㋎eV㍲da㍳AU㍵oV㍶pc㍷dm㍺IU㎀pA㎁nA㎂μA"
	L"㎃mA㎄kA㎅KB㎆MB㎇GB㎊pF㎋nF㎌μF㎍μg㎎mg㎏kg㎐Hz㎕μl㎖ml㎗dl㎘kl"
	L"㎙fm㎚nm㎛μm㎜mm㎝cm㎞km㎡m2㎥m3㎩Pa㎰ps㎱ns㎲μs㎳ms㎴pV㎵nV㎶μV"
	L"㎷mV㎸kV㎹MV㎺pW㎻nW㎼μW㎽mW㎾kW㎿MW㏀kΩ㏁MΩ㏃Bq㏄cc㏅cd㏈dB㏉Gy"
	L"㏊ha㏋HP㏌in㏍KK㏎KM㏏kt㏐lm㏑ln㏓lx㏔mb㏗PH㏚PR㏛sr㏜Sv㏝Wbﬀffﬁfi"
	L"ﬂflﬅstﬆst\ufb1d\u05d9\u05b4\ufb1f\u05f2\u05b7\ufb2a\u05e9\u05c1"
	L"\ufb2b\u05e9\u05c2\ufb2e\u05d0\u05b7\ufb2f\u05d0\u05b8\ufb30\u05d0\u05bc"
	L"\ufb31\u05d1\u05bc\ufb32\u05d2\u05bc\ufb33\u05d3\u05bc\ufb34\u05d4\u05bc"
	L"\ufb35\u05d5\u05bc\ufb36\u05d6\u05bc\ufb38\u05d8\u05bc\ufb39\u05d9\u05bc"
	L"\ufb3a\u05da\u05bc\ufb3b\u05db\u05bc\ufb3c\u05dc\u05bc\ufb3e\u05de\u05bc"
	L"\ufb40\u05e0\u05bc\ufb41\u05e1\u05bc\ufb43\u05e3\u05bc\ufb44\u05e4\u05bc"
	L"\ufb46\u05e6\u05bc\ufb47\u05e7\u05bc\ufb48\u05e8\u05bc\ufb49\u05e9\u05bc"
	L"\ufb4a\u05ea\u05bc\ufb4b\u05d5\u05b9\ufb4c\u05d1\u05bf\ufb4d\u05db\u05bf"
	L"\ufb4e\u05e4\u05bf\ufb4f\u05d0\u05dc︰..";

static const u16 lcd_plain_3[] =
	L"‴′′′℀a/c℁a/s℅c/o℆c/u℡TEL℻FAX⅐1⁄7⅑1⁄9⅕1⁄5⅖2⁄5"
	L"⅗3⁄5⅘4⁄5⅙1⁄6⅚5⁄6⅛1⁄8⅜3⁄8⅝5⁄8⅞7⁄8ⅢIIIⅦVIIⅫXII"
	L"ⅲiiiⅶviiⅻxii↉0⁄3⑴(1)⑵(2)⑶(3)⑷(4)⑸(5)⑹(6)⑺(7)⑻(8)⑼(9)⒑10."
	L"⒒11.⒓12.⒔13.⒕14.⒖15.⒗16.⒘17.⒙18.⒚19.⒛20.⒜(a)⒝(b)⒞(c)⒟(d)"
	L"⒠(e)⒡(f)⒢(g)⒣(h)⒤(i)⒥(j)⒦(k)⒧(l)⒨(m)⒩(n)⒪(o)⒫(p)⒬(q)⒭(r)"
	L"⒮(s)⒯(t)⒰(u)⒱(v)⒲(w)⒳(x)⒴(y)⒵(z)⩴::=⩶===㉐PTE㋍erg㋏LTD㍱hPa"
	L"㍴bar㍸dm2㍹dm3㎈cal㎑kHz㎒MHz㎓GHz㎔THz㎟mm2㎠cm2㎢km2㎣mm3㎤cm3㎦km3"
	L"㎧m∕s㎪kPa㎫MPa㎬GPa㎭rad㏇Co.㏒log㏕mil㏖mol㏙PPM㏞V∕m㏟A∕m㏿gal"
	L"ﬃffiﬄffl\ufb2c\u05e9\u05bc\u05c1\ufb2d\u05e9\u05bc\u05c2︙...";

static const u16 lcd_plain_4[] =
	L"⁗′′′′⅒1⁄10ⅧVIIIⅷviii⑽(10)⑾(11)⑿(12)⒀(13)⒁(14)⒂(15)"
	L"⒃(16)⒄(17)⒅(18)⒆(19)⒇(20)㎉kcal㎨m∕s2㏂a.m.㏆C∕kg㏘p.m.";

static const u16 lcd_plain_5[] =
	L"㎮rad∕s";

static const u16 lcd_plain_6[] =
	L"㎯rad∕s2";

static const struct lcd_table lcd_plain_tables[LCD_PLAIN_MAX] = {
	{ lcd_plain_1, ARRAY_SIZE(lcd_plain_1) / 2, 2 },
	{ lcd_plain_2, ARRAY_SIZE(lcd_plain_2) / 3, 3 },
	{ lcd_plain_3, ARRAY_SIZE(lcd_plain_3) / 4, 4 },
	{ lcd_plain_4, ARRAY_SIZE(lcd_plain_4) / 5, 5 },
	{ lcd_plain_5, ARRAY_SIZE(lcd_plain_5) / 6, 6 },
	{ lcd_plain_6, ARRAY_SIZE(lcd_plain_6) / 7, 7 },
};

/* Full-width ASCII, and the bold, italic and other styles of mathematics. */
static u16 lcd_plain_by_rule(u32 ch)
{
	unsigned int letter = (ch - 0x1d400) % 52;

	if (ch >= 0xff01 && ch <= 0xff5e)
		return ch - 0xff01 + '!';
	if (ch >= 0x1d400 && ch <= 0x1d6a3)
		return letter < 26 ? 'A' + letter : 'a' + letter - 26;
	if (ch >= 0x1d7ce && ch <= 0x1d7ff)
		return '0' + (ch - 0x1d7ce) % 10;
	return 0;
}

/* Put the plain equivalent of @ch in @plain, and return its length: 0 if there is none. */
unsigned int lcd_plain(u32 ch, u16 *plain)
{
	const u16 *record;
	unsigned int i, len;

	/* Nearly all text is here, where there are none. */
	if (ch < 0x0132 || (ch >= 0x0400 && ch < 0x1d00))
		return 0;

	plain[0] = lcd_plain_by_rule(ch);
	if (plain[0])
		return 1;

	for (len = 1; len <= LCD_PLAIN_MAX; len++) {
		record = lcd_table_find(&lcd_plain_tables[len - 1], ch);
		if (!record)
			continue;
		for (i = 0; i < len; i++)
			plain[i] = record[1 + i];
		return len;
	}
	return 0;
}
