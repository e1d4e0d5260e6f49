// SPDX-License-Identifier: GPL-2.0
/* The driver's pure files, with the simulator's controllers where the bus would be. */
#include "charset/icon.h"
#include "charset/standin.h"
#include "rig.h"

static const struct sim_spec shapes[RIG_SHAPES] = {
	{ 16, 2 }, { 20, 4 }, { 40, 4 }, { 8, 1 }, { 8, 2 }, { 16, 1 }, { 16, 1, .split = true },
	{ 16, 4 }, { 20, 1 }, { 24, 2 }, { 40, 2 }, { 40, 1, .split = true }, { 80, 1 }, { 12, 3 },
	{ 20, 4, .oled = true }, { 20, 4, .ks0073 = true }, { 24, 2, .ks0073 = true },
	{ 16, 3, .st7032 = true, .st7036 = true }, { 20, 3, .us2066 = true },
	{ 16, 2, .us2066 = true, .four_lines = true },
};

static void __constructor index_charsets(void)
{
	lcd_standin_init();
	lcd_font_init();
}

/* What the driver's initialisation leaves, as far as the diff can tell. */
static void rig_reset(struct rig *rig)
{
	u8 function = LCD_FUNCTION | rig->screen.regs.function;
	const u8 commands[] = { function, function, function, LCD_HOME };
	unsigned int chip, i;

	for (chip = 0; chip < rig->screen.geo.chips; chip++) {
		for (i = 0; i < ARRAY_SIZE(commands); i++) {
			sim_chip_write(&rig->sim, &rig->sim.chip[chip], 0, false, commands[i]);
			lcd_regs_command(&rig->shown[chip].regs, commands[i]);
		}
		rig->sim.chip[chip].oled_off = false;
		rig->sim.chip[chip].follower = true;
		rig->sim.chip[chip].bias = 1;
		rig->sim.chip[chip].many_lines = rig->screen.geo.layout.pitch == 0x20;
		rig->shown[chip].stale = LCD_STALE_ADDRESS | LCD_STALE_MODES | LCD_STALE_RAM;
	}
}

void rig_init(struct rig *rig, unsigned int shape, enum lcd_rom rom)
{
	struct sim_spec spec = shapes[shape];
	struct lcd_geometry geo = {
		.cols = spec.cols,
		.rows = spec.rows,
		.split = spec.split,
		.chips = sim_chips(&spec),
		.layout = { 2, spec.oled ? 64 : 40, 0x40 },
		.soft_shift = spec.ks0073 || spec.us2066,
	};

	if (spec.st7036)
		geo.layout = (struct lcd_layout){ 3, 16, 0x10, LCD_FUNCTION_2LINES };
	else if (spec.us2066 && spec.rows == 3)
		geo.layout = (struct lcd_layout){ 3, 20, 0x20 };
	else if (spec.four_lines || (spec.ks0073 && spec.rows == 4))
		geo.layout = (struct lcd_layout){ 4, 20, 0x20, LCD_FUNCTION_2LINES };

	memset(rig, 0, sizeof(*rig));
	CHECK(!lcd_geometry_complete(&geo));
	lcd_screen_init(&rig->screen, &geo, true, rig->cells[3], rig->holds);
	rig->picture.cells = rig->cells[0];
	rig->slots.seen = rig->seen;
	rig->term.window.cells = rig->cells[1];
	rig->legacy.window.cells = rig->cells[2];
	lcd_screen_set_rom(&rig->screen, (struct lcd_rom_choice){ rom });
	if (geo.soft_shift || spec.st7036)
		rig->screen.function_fixed |= LCD_FUNCTION_5X10 | LCD_FUNCTION_ROM;
	rig->shown[0].regs.layout = geo.layout;
	rig->shown[1].regs.layout = geo.layout;
	spec.osc_hz = 270000;
	sim_init(&rig->sim, &spec, 0);
	rig_reset(rig);
	rig_frame(rig);
}

void rig_write(struct rig *rig, const char *text)
{
	lcd_term_write(&rig->term, &rig->screen, (const u8 *)text, strlen(text));
}

/* No slot may get another character while a cell on the glass shows it. */
static void check_redraw(const struct rig *rig, unsigned int index)
{
	const struct sim_chip *chip = &rig->sim.chip[index];
	const u8 *row_of_dots = &chip->cgram[chip->counter];
	unsigned int row, col;

	if (!(rig->slots.reused & BIT(chip->counter / 8)))
		return;
	for (row = 0; row < rig->sim.spec.rows; row++) {
		for (col = 0; col < rig->sim.spec.cols; col++) {
			int code = sim_code_at(&rig->sim, row, col);
			const u8 *glyph;

			if (code < 0 || code > 15)
				continue;
			glyph = sim_glyph(&rig->sim, row, code);
			CHECK(row_of_dots < glyph || row_of_dots >= glyph + 8);
		}
	}
}

/* A cell shows its character, or a stand-in that is no worse than the ROM's best. */
static void check_form(const struct rig *rig, u32 ch, int code, const u8 *glyph)
{
	struct lcd_standin walk = lcd_standin_first(ch);
	u8 rows[LCD_FONT_HEIGHT];

	for (;; lcd_standin_next(&walk)) {
		u32 shape = lcd_shape(walk.ch);

		if (lcd_rom_code(rig->screen.rom, shape) >= 0) {
			CHECK_INT(code, lcd_rom_code(rig->screen.rom, shape));
			return;
		}
		if (glyph && lcd_font_draw(shape, rows) && !memcmp(glyph, rows, sizeof(rows)))
			return;
	}
}

/* An icon shows its dots, a bar, nearly its dots, or a sign that cannot be read as a number. */
static void check_icon(const struct rig *rig, u64 icon, int code, const u8 *glyph)
{
	unsigned int y, differ = 0, lit = 0;

	if (!glyph) {
		CHECK(code != ' ' && !isdigit(code));
		return;
	}
	for (y = 0; y < 8; y++) {
		differ += __builtin_popcount((icon >> 8 * y & 31) ^ glyph[y]);
		lit += __builtin_popcount((icon >> 8 * y & 31) | glyph[y]);
	}
	CHECK(differ * 6 <= lit || lcd_shape_is_bar(rig->slots.drawn[code]));
}

static unsigned int cursor_cell(const struct lcd_picture *picture)
{
	const struct lcd_regs *regs = &picture->regs;
	bool exists = regs->in_cgram || lcd_regs_has_addr(regs, regs->ddram_addr);

	return picture->chip * LCD_DDRAM_SIZE + (exists ? lcd_regs_counter(regs) : 0);
}

static void check_cell(const struct rig *rig, unsigned int row, unsigned int col)
{
	const struct lcd_picture *picture = &rig->picture;
	int cell = lcd_geometry_shown(picture->geo, &picture->regs, row, col);
	int code = sim_code_at(&rig->sim, row, col);
	u64 ch = cell < 0 ? 0 : picture->cells[cell];
	bool tall = rig->sim.chip[0].big_font;

	if (cell < 0 || !(picture->regs.display & LCD_DISPLAY_ON)) {
		CHECK_INT(code, -1);
		return;
	}
	/* An address in CGRAM cannot be moved along with the cells. */
	if (!picture->geo->soft_shift || !picture->regs.in_cgram)
		CHECK_INT(sim_cursor_at(&rig->sim, row, col),
			  picture->regs.display & LCD_DISPLAY_MARK &&
			  (unsigned int)cell == cursor_cell(picture));

	if (ch & LCD_RAW) {
		CHECK_INT(code, ch & 0xff);
		if (code < 16)
			CHECK(!memcmp(sim_glyph(&rig->sim, row, code),
				      picture->cgram + (code & (tall ? 6 : 7)) * 8, 8 << tall));
	} else if (ch & LCD_ICON) {
		check_icon(rig, ch, code, code < 16 ? sim_glyph(&rig->sim, row, code) : NULL);
	} else {
		check_form(rig, ch, code, code < 16 ? sim_glyph(&rig->sim, row, code) : NULL);
	}
}

static void check_frame(const struct rig *rig)
{
	const struct lcd_regs *regs = &rig->screen.regs;
	unsigned int i;

	CHECK_STR(view_violations(&rig->sim), "");
	for (i = 0; i < rig->screen.geo.chips; i++) {
		const struct sim_chip *chip = &rig->sim.chip[i];

		CHECK_INT(chip->increment, regs->entry >> 1);
		if (rig->screen.geo.soft_shift)
			continue;
		CHECK_INT(chip->follow, regs->entry & LCD_ENTRY_SHIFT);
		CHECK_INT(chip->scroll, regs->shift);
	}
	for (i = 0; i < rig->sim.spec.rows * rig->sim.spec.cols; i++)
		check_cell(rig, i / rig->sim.spec.cols, i % rig->sim.spec.cols);
}

/* On a Clear: nothing that the glass shows is in the same place afterwards. */
static void check_nothing_stays(const struct rig *rig, unsigned int index,
				const struct lcd_chip *target)
{
	const struct lcd_geometry *geo = &rig->screen.geo;
	unsigned int row, col;
	int cell;

	for (row = 0; row < geo->rows; row++) {
		for (col = 0; col < geo->cols; col++) {
			cell = lcd_geometry_shown(geo, &target->regs, row, col);
			if (cell >= 0 && cell / LCD_DDRAM_SIZE == index &&
			    target->ddram[cell % LCD_DDRAM_SIZE] != ' ')
				CHECK(sim_code_at(&rig->sim, row, col) !=
				      target->ddram[cell % LCD_DDRAM_SIZE]);
		}
	}
}

const char *rig_frame(struct rig *rig)
{
	struct lcd_chip target;
	struct lcd_list ops;
	unsigned int chip, i;

	if ((rig->screen.regs.function ^ rig->shown[0].regs.function) & LCD_FUNCTION_DUTY)
		rig_reset(rig);
	lcd_picture_update(&rig->picture, &rig->screen);
	lcd_slots_assign(&rig->slots, &rig->picture);
	lcd_slots_remember(&rig->slots, &rig->picture);
	rig->sent = 0;

	for (chip = 0; chip < rig->screen.geo.chips; chip++) {
		struct lcd_chip *shown = &rig->shown[chip];
		bool repaint = shown->stale & LCD_STALE_RAM;

		lcd_render_chip(&rig->picture, &rig->slots, chip, &target);
		if (lcd_diff(shown, &target, rig->slots.reused, false,
			     rig->clear_cost ?: LCD_MAX_OPS, &ops))
			check_nothing_stays(rig, chip, &target);
		shown->stale &= LCD_STALE_ADDRESS;
		for (i = 0; i < ops.count; i++) {
			bool data = ops.op[i].kind == LCD_OP_DATA;

			CHECK(data || ops.op[i].byte >= LCD_ENTRY ||
			      (rig->clear_cost && ops.op[i].byte == LCD_CLEAR));
			if (data && rig->sim.chip[chip].in_cgram && !repaint)
				check_redraw(rig, chip);
			sim_chip_write(&rig->sim, &rig->sim.chip[chip], 0, data, ops.op[i].byte);
			lcd_chip_apply(shown, ops.op[i]);
		}
		rig->sent += ops.count;
	}
	check_frame(rig);
	return view_glass(&rig->sim);
}

const char *rig_text(struct rig *rig)
{
	static u8 text[LCD_TEXT_SIZE(4, 40)];

	rig_frame(rig);
	return view_text((char *)text, lcd_render_text(&rig->picture, &rig->slots, text));
}

static void rig_command(struct lcd_screen *screen, u8 byte)
{
	/* The ioctl refuses the first, and would not let the second change. */
	if (byte & LCD_SET_DDRAM && !lcd_regs_has_addr(&screen->regs, byte & ~LCD_SET_DDRAM))
		return;
	if (lcd_opcode(byte) == LCD_FUNCTION)
		byte |= LCD_FUNCTION_8BIT;
	lcd_screen_command(screen, byte);
}

void rig_play(struct rig *rig, const u8 *bytes, size_t count)
{
	static const char *const phrases[] = {
		"ą", "ć", "ę", "ł", "ń", "ś", "ź", "ż", "€", "\\", "~", "é",
		"e\u0301", "\u0328",
		"\u0323", "Жж", "йшы", "Việt", "ﬁ½",
		"ä", "😀", "\n", "\r", "\b", "\t", "\f", "\e[", "\e[L", "\e[H", "\e[K", "\e[LL",
		"\e[LC", "\e[Lx18y1;", "\e[LG2040e1f;", "\e[?7l", "\ec", "text and more text",
		"\e[>2;3;2;9;2w", "\e[>1;1;;;3w", "\e[>w", "\e[>w", "\e[>1;2;1;5;4w", "\e[?25h",
		"\e[>4;14;31g", "\e[>;;;;31;31;31;31g", "\e[>21;10;21;10;21g",
		"▁▄▆▏▌", "▔█〓▂",
	};
	struct lcd_screen *screen = &rig->screen;
	u8 text[LCD_TEXT_SIZE(4, 40)];

	for (; count >= 2; count -= 2, bytes += 2) {
		u8 arg = bytes[1];

		switch (bytes[0] % 16) {
		case 0:
			rig_command(screen, arg >> (bytes[0] / 16 % 8));
			break;
		case 1:
			lcd_screen_data(screen, arg);
			break;
		case 2:
			if (arg & 0x80)
				lcd_screen_define(screen, arg % 8, bytes, 2);
			else
				lcd_screen_release(screen, arg % 8);
			break;
		case 3:
			lcd_charlcd_write(&rig->legacy, screen, &arg, 1);
			break;
		case 4:
			lcd_term_write(&rig->term, screen, &arg, 1);
			break;
		case 5:
			if (arg == 0)
				rig_reset(rig);
			else if (arg <= LCD_ROMS)
				screen->rom = arg - 1;
			else
				rig->clear_cost = arg % 8;
			break;
		case 6:
		case 7:
			rig_frame(rig);
			break;
		default:
			rig_write(rig, phrases[arg % ARRAY_SIZE(phrases)]);
		}
	}
	rig_frame(rig);
	CHECK(lcd_render_text(&rig->picture, &rig->slots, text) <=
	      LCD_TEXT_SIZE(screen->geo.rows, screen->geo.cols));
	rig_frame(rig);
	CHECK_INT(rig->sent, 0);
}
