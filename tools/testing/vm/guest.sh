# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Putting a guest together and booting it: new_guest, add_*, then boot.

# shellcheck source=tools/testing/vm/kernel.sh
. "$(dirname "${BASH_SOURCE[0]}")/kernel.sh"

# Applied to the guest's tree by the next boot.
OVERLAYS=()

fetch_busybox() {
	unpack arm64 "$1" busybox-static
}

# new_guest KERNEL: a root folder $ROOT with a shell and the simulator.
new_guest() {
	need_compiler arm64 qemu-system-aarch64:qemu-system-arm dtc:device-tree-compiler cpio:cpio \
		"${KERNEL_NEEDS[@]}"
	use_kernel "$1"
	cached busybox fetch_busybox

	GUEST=$(mktemp -d "$BUILD/guest.XXXXXX")
	trap 'rm -rf "$GUEST"' EXIT
	ROOT=$GUEST/root
	mkdir -p "$ROOT"/{bin,dev,modules,proc,sys,tmp}
	cp "$CACHE/busybox/bin/busybox" "$ROOT/bin"
	cp "$VM/init" "$ROOT"

	say "Building for Linux $(cat "$KERNEL/release")"
	add_module sim
}

# add_module FOLDER: a module whose source is in tools/testing/FOLDER.
add_module() {
	mirror "$OUT/test" "tools/testing/$1"
	build_module "$OUT/test/tools/testing/$1"
	cp "$OUT/test/tools/testing/$1"/*.ko "$ROOT/modules"
}

add_driver() {
	build_driver
	cp "$OUT/driver/hd44780_lcd.ko" "$ROOT/modules"
}

# The kernel's own drivers that Debian does not ship built.
add_intree_modules() {
	local dir=$OUT/intree

	use_source "$(cut -d. -f1,2 "$KERNEL/release")"
	if [[ ! -e $dir/Kbuild ]]; then
		mkdir -p "$dir"
		cp "$SOURCE"/drivers/auxdisplay/{charlcd,hd44780}* \
			"$SOURCE/drivers/gpio/gpio-pcf857x.c" "$dir"
		printf '%s\n' 'obj-m := charlcd.o hd44780_common.o hd44780.o gpio-pcf857x.o' \
			'ccflags-y := -DCONFIG_CHARLCD_BL_FLASH' >"$dir/Kbuild"
	fi
	build_module "$dir"
	cp "$dir"/*.ko "$KERNEL/fixed.ko" "$ROOT/modules"
}

add_programs() {
	build_programs "$@"
	cp "${@/#/$BUILD/}" "$ROOT/bin"
}

# boot counted|host DTS COMMAND [KERNEL-ARGUMENT...]
#
# With "counted", guest time is one nanosecond an instruction, whatever the
# host's load, and there is one CPU. With "host" it is real time on two.
boot() {
	local clock=$1 dts=$2 command=$3 qemu

	shift 3
	qemu=(qemu-system-aarch64 -M virt -cpu cortex-a53 -m 1024 -nic none -no-reboot
		-display none -monitor none)
	if [[ $clock == counted ]]; then
		qemu+=(-icount 'shift=0,sleep=off')
	else
		qemu+=(-smp 2)
	fi

	quietly "${qemu[@]}" -M "dumpdtb=$GUEST/virt.dtb"
	{
		dtc -q -O dts "$GUEST/virt.dtb"
		cpp -P -undef -nostdinc -x assembler-with-cpp "$dts"
	} | dtc -q -@ -O dtb -o "$GUEST/guest.dtb"
	((${#OVERLAYS[@]} == 0)) ||
		fdtoverlay -i "$GUEST/guest.dtb" -o "$GUEST/guest.dtb" "${OVERLAYS[@]}"
	echo "$command" >"$ROOT/command"
	(cd "$ROOT" && find . | cpio --quiet -o -H newc -R 0:0) >"$GUEST/initramfs"

	timeout --foreground "${BOOT_TIMEOUT:-2400}" "${qemu[@]}" -kernel "$KERNEL/Image" \
		-initrd "$GUEST/initramfs" -dtb "$GUEST/guest.dtb" \
		-chardev stdio,id=console,signal=off -serial chardev:console \
		-append "console=ttyAMA0 loglevel=1 panic=-1 oops=panic log_buf_len=4M $*"
}

# boot_batch ...: the same with no terminal, and with Unix line ends.
boot_batch() {
	boot "$@" </dev/null | sed -u 's/\r$//'
}

# with_overlay DTBO [PARAMETER=VALUE...]: as a dtoverlay line in config.txt.
with_overlay() {
	local copy=$GUEST/overlay-${#OVERLAYS[@]}.dtbo

	cp "$1" "$copy"
	"$TESTING/lib/dtparam" "$copy" "${@:2}"
	OVERLAYS+=("$copy")
}

# on_pi BOARDS COMMAND: boot with the labels of a Raspberry Pi, which lead to the
# simulated BOARDS (macros of pi.dtsi), load every module, and run the command.
on_pi() {
	printf '#include "%s"\n/ { %s };\n' "$TESTING/sim/pi.dtsi" "$1" >"$GUEST/pi.dts"
	boot_batch counted "$GUEST/pi.dts" "
		for module in hd44780_sim gpio-pcf857x hd44780_lcd; do
			insmod /modules/\$module.ko
		done
		cd /sys/kernel/debug/hd44780_sim
		$2" | grep -v 'Power down' | xargs -d '\n' | tr -s ' '
}
