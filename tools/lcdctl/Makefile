# SPDX-License-Identifier: GPL-2.0

ifeq ($(origin CC),default)
CC := $(CROSS_COMPILE)gcc
endif
CFLAGS ?= -O2
OUTPUT ?= .

$(OUTPUT)/lcdctl: $(wildcard *.c) lcdctl.h ../../include/uapi/linux/hd44780_lcd.h
	$(CC) -Wall -Wextra -Wno-unused-parameter -Wno-missing-field-initializers -D_GNU_SOURCE \
		-I../../include/uapi $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(filter %.c,$^)

.PHONY: clean
clean:
	$(RM) $(OUTPUT)/lcdctl
