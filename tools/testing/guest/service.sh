# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# For a service that runs checks under systemd. It sets SUITE first. The panel is Adafruit's plate.

SIM=/sys/kernel/debug/hd44780_sim/sim-i2c
checks=0

check() {
	(set -e; "$1") >/tmp/output 2>&1
	status=$?
	if [ $status != 0 ]; then
		{ cat /tmp/output; journalctl -n 20 -o cat; } | sed 's/^/# /'
		printf 'not '
	fi
	echo "ok $((checks += 1)) - $SUITE/$1"
}

# shows PATTERN: the glass does, within 15 s. Its rows are joined by "|".
shows() {
	for _ in $(seq 30); do
		glass=$(sed 's/ *$//' $SIM/glass | tr '\n' '|')
		# shellcheck disable=SC2254 # it is a pattern
		case $glass in $1) return ;; esac
		sleep 0.5
	done
	echo "the glass has '$glass', not '$1'"
	return 1
}
