# SPDX-License-Identifier: GPL-2.0

obj-m := hd44780_lcd.o
ccflags-y := -I$(src)/include/uapi

# Text and state. These also build in user space, for tests and fuzzers.
lcd-pure := chip geometry rom font unicode screen render diff
lcd-pure += decode print csi lseq term legacy

lcd-kernel := pins bus pace config glass reset readback light
lcd-kernel += frame panel request ioctl file sysfs node driver

hd44780_lcd-y := $(patsubst %,drivers/%.o,$(lcd-pure) $(lcd-kernel))
