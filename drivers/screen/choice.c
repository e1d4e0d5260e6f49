// SPDX-License-Identifier: GPL-2.0
/*
 * The few CGRAM slots go to the characters whose stand-ins would hurt most. The choice
 * depends only on how often each character is visible, so none changes its form while
 * the text stays, or only moves.
 */
#include <linux/limits.h>

#include "charset/font.h"
#include "charset/standin.h"
#include "screen/picture.h"

/* More than any alphabet has in both cases. What comes after so many has no say. */
#define LCD_MAX_WISHES	80
/* More than a screen full of any letter can gain. */
#define LCD_PART_GAIN	0x4000

/**
 * struct lcd_wish - a shape that the ROM lacks
 * @shape: the shape
 * @granted: it is chosen
 * @count: the visible cells that have it
 * @hurt: what each of them loses as things stand
 * @helper: the wish that could stand in for it, if chosen; else its own index
 * @helped_hurt: what it would lose then
 */
struct lcd_wish {
	u32 shape : 31;
	u32 granted : 1;
	u8 count;
	u8 hurt;
	u8 helper;
	u8 helped_hurt;
};

struct lcd_wishes {
	enum lcd_rom rom;
	unsigned int count;
	struct lcd_wish wish[LCD_MAX_WISHES];
};

static struct lcd_wish *lcd_wishes_find(struct lcd_wishes *wishes, u32 shape)
{
	unsigned int i;

	for (i = 0; i < wishes->count; i++)
		if (wishes->wish[i].shape == shape)
			return &wishes->wish[i];
	return NULL;
}

/* The wish for @shape, which is made if the font has it. May return NULL. */
static struct lcd_wish *lcd_wishes_get(struct lcd_wishes *wishes, u32 shape)
{
	struct lcd_wish *wish = lcd_wishes_find(wishes, shape);

	if (wish || wishes->count == LCD_MAX_WISHES || !lcd_font_draw(shape, NULL))
		return wish;

	wish = &wishes->wish[wishes->count];
	*wish = (struct lcd_wish){ .shape = shape, .helper = wishes->count };
	wishes->count++;
	return wish;
}

/* Count a cell for the best form of @ch that can be had, unless that is in the ROM. */
static void lcd_wishes_count(struct lcd_wishes *wishes, u32 ch)
{
	struct lcd_standin walk = lcd_standin_first(ch);
	struct lcd_wish *wish;
	u32 shape;

	for (;; lcd_standin_next(&walk)) {
		shape = lcd_shape(walk.ch);
		wish = lcd_wishes_find(wishes, shape);
		if (!wish && lcd_rom_code(wishes->rom, shape) >= 0)
			return;

		wish = wish ?: lcd_wishes_get(wishes, shape);
		if (wish) {
			wish->count += wish->count < U8_MAX;
			return;
		}
	}
}

/* Find what @wish loses with the ROM alone, and the best drawn shape that would lessen that. */
static void lcd_wishes_weigh(struct lcd_wishes *wishes, struct lcd_wish *wish)
{
	struct lcd_standin walk = lcd_standin_first(wish->shape);
	struct lcd_wish *helper = NULL;
	u32 shape;

	for (;;) {
		lcd_standin_next(&walk);
		shape = lcd_shape(walk.ch);
		if (lcd_rom_code(wishes->rom, shape) >= 0)
			break;
		if (helper)
			continue;

		/* Not the other case of a letter, unless the screen has that too. */
		helper = walk.ch == walk.letter ? lcd_wishes_get(wishes, shape) :
						  lcd_wishes_find(wishes, shape);
		if (helper) {
			wish->helper = helper - wishes->wish;
			wish->helped_hurt = walk.hurt;
		}
	}
	wish->hurt = walk.hurt;
}

/* The wish that would spare the reader most, or NULL. Ties go to the higher code point. */
static struct lcd_wish *lcd_wishes_best(struct lcd_wishes *wishes)
{
	struct lcd_wish *wish, *best = NULL;
	u16 gain[LCD_MAX_WISHES], most = 0;
	unsigned int i;

	for (i = 0, wish = wishes->wish; i < wishes->count; i++, wish++) {
		gain[i] = wish->count * wish->hurt;
		if (gain[i] && lcd_shape_is_part(wish->shape))
			gain[i] += LCD_PART_GAIN;
	}
	for (i = 0, wish = wishes->wish; i < wishes->count; i++, wish++)
		if (wish->helper != i && wish->hurt > wish->helped_hurt)
			gain[wish->helper] += wish->count * (wish->hurt - wish->helped_hurt);

	for (i = 0, wish = wishes->wish; i < wishes->count; i++, wish++) {
		if (gain[i] > most || (best && gain[i] == most && wish->shape > best->shape)) {
			most = gain[i];
			best = wish;
		}
	}
	return best;
}

static void lcd_wishes_grant(struct lcd_wishes *wishes, struct lcd_wish *chosen)
{
	struct lcd_wish *wish;

	for (wish = wishes->wish; wish < wishes->wish + wishes->count; wish++)
		if (&wishes->wish[wish->helper] == chosen && wish->hurt > wish->helped_hurt)
			wish->hurt = wish->helped_hurt;
	chosen->hurt = 0;
	chosen->granted = true;
}

/* Put up to @room shapes to draw in @shapes, in reading order, and return how many. */
unsigned int lcd_slot_choice(const struct lcd_picture *picture, unsigned int room, u32 *shapes)
{
	struct lcd_wishes wishes;
	unsigned int row, col, i, visible, count = 0;
	struct lcd_wish *best;

	wishes.rom = picture->rom;
	wishes.count = 0;
	for (row = 0; row < picture->geo->rows; row++) {
		for (col = 0; col < picture->geo->cols; col++) {
			u32 ch = lcd_picture_at(picture, row, col);

			if (!(ch & LCD_RAW) && !lcd_rom_is_ascii(ch))
				lcd_wishes_count(&wishes, ch);
		}
	}

	visible = wishes.count;
	if (visible > room) {
		for (i = 0; i < visible; i++)
			lcd_wishes_weigh(&wishes, &wishes.wish[i]);
		for (i = 0; i < room && (best = lcd_wishes_best(&wishes)); i++)
			lcd_wishes_grant(&wishes, best);
	}

	for (i = 0; i < wishes.count; i++)
		if (visible <= room || wishes.wish[i].granted)
			shapes[count++] = wishes.wish[i].shape;
	return count;
}
