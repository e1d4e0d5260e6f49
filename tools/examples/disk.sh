#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Show how full a file system is: disk.sh [PATH [DEVICE]]
set -eu

path=${1:-/}
device=${2:-/dev/lcd0}
percent=$(df -P "$path" | awk 'NR == 2 { print $5 + 0 }')
columns=$(lcdctl -d "$device" info | sed -n 's/^columns: //p')

printf '\f%s %s%%' "$path" "$percent" >"$device"
lcdctl -d "$device" bar 1 0 "$columns" "$percent"
