# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# A service of the front-panel suite. It runs at two boots, and the second has the /etc of the
# first. Down is on gpio_keys, Enter on a bare line, Up on the plate, and the knob on uinput.

SUITE=front-panel
# shellcheck source=tools/testing/guest/service.sh
. /service.sh

# push SWITCHES [SECONDS]: they bounce for 4 ms.
push() {
	echo "$1 7" >/sys/bus/platform/devices/buttons/closed
	sleep "${2:-0.1}"
	echo '0 7' >/sys/bus/platform/devices/buttons/closed
	sleep 0.5
}

push_on_plate() {
	echo "keys $1" >$SIM/control
	sleep 0.2
	echo keys 0 >$SIM/control
	sleep 0.5
}

# plug NAME: a knob that turns by what is written to /run/NAME.
plug() {
	mkfifo "/run/$1"
	knob "$1" <>"/run/$1" &
	sleep 0.5
	udevadm settle
}

# The names of the input devices of the group lcd.
given() {
	for node in /dev/input/event*; do
		[ "$(stat -c '%G %a' "$node")" != 'lcd 640' ] ||
			cat "/sys/class/input/${node##*/}/device/name"
	done | sort | xargs
}

setting_up() {
	lcdctl keys add /dev/input/by-path/platform-keys-event lcd-plate@20:keys dial \
		buttons enter=1 2>/tmp/said
	[ ! -s /tmp/said ] || { cat /tmp/said && false; }
	[ "$(given)" = 'dial keys lcd-plate@20:keys lcd0-keys' ]
	[ -c /dev/input/lcd0-keys ]
	systemctl -q is-active lcdctl-keys@lcd0
	lcdctl keys add mcp23017 2>&1 | grep 'in use by .up.; if that makes one of these input'
}

# The other backlight shows that systemd does look after those that are not ours.
systemd_leaves_our_dimmer_alone() {
	[ -e /sys/class/backlight/lcd-backlight@c ]
	[ "$(systemctl list-units --all --plain --no-legend 'systemd-backlight@*' | cut -d' ' -f1)" = \
		systemd-backlight@backlight:other.service ]
}

the_manuals_questions() {
	sh /blocks/three-questions >/tmp/said &
	shows 'Colour|>red|'
	push 1
	push 2
	shows 'Level*50|*'
	echo 2 >/run/dial
	sleep 0.5
	push 2
	shows 'Use green?|>No  Yes|'
	push 1
	push 2
	wait $!
	[ "$(cat /tmp/said)" = 'green at 60' ]
}

the_pages_turn() {
	systemctl enable --now front-panel
	shows 'Load *'
	push 1
	shows 'Mem *'
	push_on_plate 8
	sleep 6
	grep Load $SIM/glass
}

the_menu_works() {
	push 2
	shows '>Address| Light|'
	push 2
	shows '*No network|'
	push 1
	shows '>Address| Light|'
	echo 1 >/run/dial
	shows ' Address|>Light|'
	push 2
	shows 'Light|>100%|'
	push_on_plate 8
	push 2
	shows ' Address|>Light|'
	[ $(($(cat $SIM/ports) >> 6 & 7)) = 7 ]
	push 1
	[ $(($(cat $SIM/ports) >> 6 & 7)) = 0 ]
	shows ' Address|>Light|'
}

no_is_no() {
	push 1
	push 2
	shows 'Restart now?|>No  Yes|'
	push 2
	shows ' Light|>Restart|'
	push 2
	push 1
	shows 'Restart now?| No >Yes|'
}

it_is_all_back_after_the_restart() {
	shows 'Load *'
	[ "$(given)" = 'dial keys lcd-plate@20:keys lcd0-keys' ]
	push 2
	shows '>Address| Light|'
	push 1
	echo 1 >/run/dial
	shows ' Light|>Restart|'
	push_on_plate 8
	shows '>Light| Restart|'
	push 2 1
	shows 'Load *'
}

# This is how it is on Pi OS. lcd-status runs without privileges.
the_plate_without_its_driver() {
	systemctl start lcd-status@lcd0
	lcdctl keys remove lcd-plate@20:keys
	rmmod gpio_keys_polled
	lcdctl keys add mcp23017 | grep 'up=3 down=2 left=4 right=1 enter=0'
	shows 'Load *'
	push_on_plate 4
	sleep 6
	grep Mem $SIM/glass
}

removing_gives_the_devices_back() {
	lcdctl keys remove
	[ "$(stat -c %G /dev/input/event* | uniq)" = input ]
	[ "$(systemctl is-active lcdctl-keys@lcd0)" = inactive ]
}

mount -t debugfs none /sys/kernel/debug 2>/dev/null
modules='gpio_keys gpio_keys_polled'
[ ! -e /etc/lcdctl ] || modules='gpio_keys_polled gpio_keys'
for module in hd44780_sim pinctrl-mcp23s08 pinctrl-mcp23s08_i2c evdev uinput hd44780_lcd \
	leds-gpio $modules; do
	insmod "/modules/$module.ko"
done
plug stranger
plug dial

if [ -e /etc/lcdctl ]; then
	check it_is_all_back_after_the_restart
	check the_plate_without_its_driver
	check removing_gives_the_devices_back
	echo "1..$checks"
	poweroff -f
fi
check setting_up
check systemd_leaves_our_dimmer_alone
check the_manuals_questions
check the_pages_turn
check the_menu_works
check no_is_no
echo "1..$checks"
tar -C / -c etc/lcdctl etc/systemd/system/multi-user.target.wants | base64 | sed 's/^/tar /'
push 2
sleep 30
poweroff -f
