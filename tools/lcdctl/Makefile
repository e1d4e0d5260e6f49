# SPDX-License-Identifier: GPL-2.0

ifeq ($(origin CC),default)
CC := $(CROSS_COMPILE)gcc
endif
CFLAGS ?= -O2
OUTPUT ?= .
VERSION := $(shell ../packaging/version)

$(OUTPUT)/lcdctl: $(wildcard *.[ch] */*.[ch]) ../../include/uapi/linux/hd44780_lcd.h \
		$(OUTPUT)/.lcdctl-version
	$(CC) -Wall -Wextra -Wno-unused-parameter -Wno-missing-field-initializers -D_GNU_SOURCE \
		-D_FILE_OFFSET_BITS=64 -DLCD_VERSION='"$(VERSION)"' -I../../include/uapi \
		$(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(filter %.c,$^)

# Touched only when the version or the compiler has changed.
$(OUTPUT)/.lcdctl-version: FORCE
	@echo '$(VERSION) $(CC)' | cmp -s - $@ || echo '$(VERSION) $(CC)' >$@

.PHONY: clean FORCE
clean:
	$(RM) $(OUTPUT)/lcdctl $(OUTPUT)/.lcdctl-version
