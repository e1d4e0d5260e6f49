#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# A weather display for a 20x4: SENSOR | weather.sh [DEVICE [SECONDS]]
# Each line of the input has a temperature and a few words: "21.5 light rain".
# When no line has come for SECONDS, the readings turn into dashes.
set -eu

device=${1:-/dev/lcd0}
stale=${2:-600}
lcd() { lcdctl -d "$device" "$@"; }

lcd clear
lcd icon 0 0 '..#..' '.#.#.' '.#.#.' '.###.' '.###.' '#####' '#####' '.###.'

# Each reading has a command that keeps it up to date, and a pipe that leads there.
pipes=$(mktemp -d)
mkfifo "$pipes/now" "$pipes/sky" "$pipes/history"
lcd big --right --stale "$stale" 0 1 - <"$pipes/now" &
lcd field --scroll --stale "$stale" 2 0 20 - <"$pipes/sky" &
lcd spark --stale "$stale" 3 0 20 - <"$pipes/history" &
exec 3>"$pipes/now" 4>"$pipes/sky" 5>"$pipes/history"
rm -r "$pipes"

# A serial sensor may end its lines with a carriage return.
while IFS=$(printf ' \t\r') read -r temperature sky; do
	case $temperature in
	*[0-9]) printf '%s°C\n' "$temperature" ;;
	*) echo -- ;;
	esac >&3
	printf '%s\n' "$sky" >&4
	printf '%s\n' "$temperature" >&5
done

exec 3>&- 4>&- 5>&-
wait
