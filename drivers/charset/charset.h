/* SPDX-License-Identifier: GPL-2.0 */
/* The indexes of the character sets. */
#ifndef LCD_CHARSET_H
#define LCD_CHARSET_H

void lcd_charset_init(void);

#endif
