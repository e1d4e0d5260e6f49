#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# A front panel: status pages that the arrows turn, and a menu on Enter.
# Set the keys up with "lcdctl keys add". front-panel.service runs this at each boot.

if [ "${1:-}" != menu ]; then
	export SCRIPT="$0"
	# shellcheck disable=SC2016 # the shell of the command expands it
	exec lcdctl pages --enter 'sh "$SCRIPT" menu' 4 \
		'lcd-status --page address' 'lcd-status --page load' 'lcd-status --page memory'
fi

# Going back, or half a minute without a press, ends the menu, and the pages go on.
item=Address
while item=$(lcdctl menu --timeout 30 --default "$item" Address Light Restart); do
	case $item in
	Address)
		lcd-status --page address | lcdctl alert 10 -
		;;
	Light)
		level=$(lcdctl menu --timeout 30 --title Light 100% 30% off) &&
			lcdctl backlight "$level"
		;;
	Restart)
		lcdctl confirm --timeout 30 'Restart now?' && exec systemctl reboot
		;;
	esac
done
