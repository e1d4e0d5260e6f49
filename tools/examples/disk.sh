#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Show how full a file system is: disk.sh [PATH [DEVICE]]
# Without DEVICE, it also works as a page: lcdctl pages 5 disk.sh uptime
set -eu

path=${1:-/}
device=${2:-}
lcd() { lcdctl ${device:+-d "$device"} "$@"; }

percent=$(df -P "$path" | awk 'NR == 2 { print $5 + 0 }')
# A page is told its width.
columns=${LCD_PAGE:+${COLUMNS:-}}
[ -n "$columns" ] || columns=$(lcd info | sed -n 's/^columns: //p')

lcd field 0 0 "$columns" "$path $percent%"
lcd bar 1 0 "$columns" "$percent"
