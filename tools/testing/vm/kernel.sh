# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Kernels to build against and to boot. Each lands in $CACHE/linux-NAME-*, with
# build/ (its KDIR), Image, and modules/ for those of its own that tests load.

# shellcheck source=tools/testing/vm/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/lib.sh"

KERNEL_NEEDS=(apt-get:apt dpkg-deb:dpkg xz:xz-utils '/usr/*/*/libelf.so.1:libelf1')

# What is kept of a stock kernel's modules, of each kernel's source, and of 6.12's besides.
KEPT_DRIVERS='base|gpio|hid|i2c|iio|input|leds|pwm|regulator|video|watchdog'
SOURCE_PARTS=(drivers/{auxdisplay,gpio/gpio-pcf857x.c,'pinctrl/pinctrl-mcp23s08*'}
	drivers/hid/hid-{ft260.c,ids.h})
MORE_PARTS=(drivers/leds/{leds-pca963x.c,rgb} Documentation/userspace-api/ioctl/ioctl-number.rst
	scripts/{checkpatch.pl,spelling.txt,const_structs.checkpatch,kernel-doc}
	arch/arm/boot/dts/{allwinner,ti/omap,'tps*'} include/{dt-bindings,uapi/linux/input-event-codes.h})
# Most of the source by size, none of which the debug kernel compiles.
UNUSED_PARTS=({drivers/{gpu,net,media,scsi,staging},sound,net}/'*.[ch]' 'arch/*/boot/dts/*.dts*'
	'Documentation/*.'{rst,yaml,txt})
# Sanitizers are slow to compile and to run, and no pointer of ours reaches this code. The
# allocator calls KASAN by itself, and mm/util.c, which copies strings for us, keeps its checks.
UNCHECKED=(mm arch/arm64/{kernel,mm} kernel/{cgroup,dma,trace} fs/proc drivers/{clk,irqchip,tty})
# In the cache's names, so that a change of these lists fetches anew.
KEPT=$(cksum <<<"$KEPT_DRIVERS ${SOURCE_PARTS[*]} ${MORE_PARTS[*]}" | cut -d' ' -f1)

# fetch_source SERIES all|parts DIR
fetch_source() {
	local series=$1 what=$2 dir=$3 members=() host

	need xz:xz-utils
	host=$(dpkg --print-architecture)
	members=("${UNUSED_PARTS[@]/#/--exclude=linux-source-$series/}")
	[[ $what == all ]] || members=(--wildcards --no-wildcards-match-slash "${SOURCE_PARTS[@]/#/*/}")
	[[ $what == all || $series != 6.12 ]] || members+=("${MORE_PARTS[@]/#/*/}")
	[[ $series == 6.1 || $series == 6.12 ]] || host+=@trixie
	unpack "$host" "$dir/deb" "linux-source-$series"
	say "Unpacking the source of Linux $series"
	xz -T0 -dc "$dir"/deb/usr/src/linux-source-*.tar.xz |
		tar -x -C "$dir" --strip-components=1 "${members[@]}"
	rm -r "$dir/deb"
}

# use_source SERIES: get the few files that tests and linters use; set SOURCE.
use_source() {
	cached "parts-$1-$KEPT" fetch_source "$1" parts
	export SOURCE=$CACHE/parts-$1-$KEPT
}

# link_headers DIR RELEASE: make unpacked headers work where they are.
link_headers() {
	[[ ! -d $1/lib ]] || { cp -a "$1/lib" "$1/usr" && rm -r "${1:?}/lib"; }
	ln -s usr/lib "$1/lib"
	ln -s "usr/src/linux-headers-$2" "$1/build"
	sed -i "s|/usr/src|$1&|g" "$1/build/Makefile"
	echo "$2" >"$1/release"
}

# keep_image DIR: pick what we need out of DIR/image.
keep_image() {
	find "$1/image" -name 'vmlinuz*' -type f -exec mv {} "$1/Image" \;
	find "$1/image" \( -name bcm2711-rpi-4-b.dtb -o -name bcm2837-rpi-3-b.dtb \) \
		-exec mv {} "$1" \;
	mkdir "$1/modules"
	find "$1/image" -regextype egrep -type f \
		-regex ".*/drivers/($KEPT_DRIVERS)/.*\.ko.*" \
		-exec mv -t "$1/modules" {} +
	rm -r "$1/image"
}

# fetch_stock ARCH SERIES FLAVOUR DIR. Signed images and their meta-packages reach the
# security archive after the headers, and until then name headers that have left it.
fetch_stock() {
	local arch=$1 series=$2 flavour=$3 dir=$4 unsigned=-unsigned headers release parts kbuild

	headers=$(apt_for "$arch" cache pkgnames "linux-headers-$series." |
		grep -e "[0-9]-$flavour\$" | sort -V | tail -1) ||
		die "Debian has no headers of Linux $series for $flavour"
	release=${headers#linux-headers-}
	parts=$(depends "$arch" "$headers")
	kbuild=$(grep -m1 kbuild <<<"$parts")
	unpack "$arch" "$dir" "$headers" "$(grep -e -common <<<"$parts")"
	# The build scripts run here, so they come for the host's architecture.
	unpack "$(dpkg --print-architecture)" "$dir" "$kbuild"
	link_headers "$dir" "$release"
	[[ $arch != armhf ]] || fetch_modpost_32 "$kbuild" "$dir"

	[[ $arch != armhf ]] || unsigned=
	unpack "$arch" "$dir/image" "linux-image-$release$unsigned"
	keep_image "$dir"
}

# Debian's modpost for 64-bit hosts misreads 32-bit device tables, so emulate ARM's own.
fetch_modpost_32() {
	local real=$2/build/scripts/mod/modpost.real-lsb-32

	unpack armhf "$2/armhf" "$1"
	cat >"$real" <<-END
		#!/bin/sh
		exec qemu-arm -L /usr/arm-linux-gnueabihf "$(find "$2/armhf" -name "${real##*/}")" "\$@"
	END
}

# The newest kernel in Debian 13's backports, with the compiler and libraries that
# its headers need. They run with DIR/tools/usr in place of /usr; see in-root.
fetch_backport() {
	local dir=$1 host headers release compiler=gcc-14-aarch64-linux-gnu

	host=$(dpkg --print-architecture)@trixie
	headers=$(depends arm64@trixie linux-headers-arm64/trixie-backports | grep -m1 ^linux-headers)
	release=${headers#linux-headers-}
	unpack arm64@trixie "$dir" "$headers" "${headers%-arm64}-common" "linux-base-$release"
	unpack "$host" "$dir" "linux-kbuild-${release%-arm64}"
	link_headers "$dir" "$release"
	unpack_all "$host" "$dir/tools" "$compiler" make bash dash coreutils sed grep findutils \
		diffutils mawk libelf1t64 libdw1t64
	ln -s mawk "$dir/tools/usr/bin/awk"
	unpack arm64@trixie "$dir/image" "linux-"{binary,modules}"-$release"
	keep_image "$dir"
}

build_debug() {
	local dir=$1 folder option make

	need flex:flex bison:bison bc:bc
	fetch_source 6.12 all "$dir/build"
	for folder in "${UNCHECKED[@]}"; do
		printf '%s\n' {KASAN,UBSAN}_SANITIZE':= n' 'KASAN_SANITIZE_util.o := y' \
			>>"$dir/build/$folder/Makefile"
	done
	make=(make -C "$dir/build" ARCH=arm64 "CROSS_COMPILE=$(cross arm64)")
	quietly "${make[@]}" "KCONFIG_ALLCONFIG=$VM/debug.config" allnoconfig
	while read -r option; do
		grep -qx "$option" "$dir/build/.config" ||
			die "the debug kernel's configuration lost $option"
	done < <(grep ^CONFIG "$VM/debug.config")
	say "Compiling the debug kernel, once; this takes about 5 minutes"
	quietly "${make[@]}" "-j$(nproc)" Image modules
	cp "$dir/build/arch/arm64/boot/Image" "$dir"
	mkdir "$dir/modules"
	find "$dir/build/drivers" -name '*.ko' -exec cp {} "$dir/modules" \;
	cp "$dir/build/include/config/kernel.release" "$dir/release"
}

# use_kernel NAME: get it, and set KERNEL (its folder), KERNEL_ARCH (in Debian's
# words), KDIR, KMAKE and OUT (a folder for what is built for it).
use_kernel() {
	local name=linux-$1-$KEPT karch=arm64 how

	KERNEL_ARCH=arm64
	case $1 in
	6.12) how=(fetch_stock arm64 6.12 arm64) ;;
	6.12-rt) how=(fetch_stock arm64 6.12 rt-arm64) ;;
	6.1) how=(fetch_stock arm64 6.1 arm64) ;;
	backports) how=(fetch_backport) ;;
	armhf) KERNEL_ARCH=armhf karch=arm how=(fetch_stock armhf 6.12 armmp) ;;
	amd64) KERNEL_ARCH=amd64 karch=x86 how=(fetch_stock amd64 6.12 amd64) ;;
	debug)
		name=linux-debug-$(cat "$VM/debug.config" - <<<"${UNCHECKED[*]}" | cksum | cut -d' ' -f1)
		how=(build_debug)
		;;
	*) die "no kernel '$1': choose 6.12, 6.12-rt, 6.1, backports, debug, armhf or amd64" ;;
	esac
	need_compiler "$KERNEL_ARCH" "${KERNEL_NEEDS[@]}"
	[[ $1 != armhf ]] || need qemu-arm:qemu-user
	cached "$name" "${how[@]}"
	KERNEL=$CACHE/$name
	KDIR=$KERNEL/build
	OUT=$BUILD/$name
	KMAKE=(make -C "$KDIR" "ARCH=$karch" "CROSS_COMPILE=$(cross "$KERNEL_ARCH")"
		CONFIG_DEBUG_INFO= CONFIG_DEBUG_INFO_BTF_MODULES=)
	[[ ! -d $KERNEL/tools ]] || KMAKE=("$VM/in-root" "$KERNEL/tools" "${KMAKE[@]}")
}

# mirror DIR PATH...: link files of the checkout into DIR. Kbuild writes beside
# the sources, and this keeps it out of the checkout.
mirror() (
	local dir=$1 file fd

	shift
	mkdir -p "$dir"
	exec {fd}<"$dir"
	flock "$fd"
	find "$dir" -xtype l -delete
	"$TOP/tools/packaging/version" >"$dir/VERSION"
	(cd "$TOP" && find "$@" \( -name Kbuild -o -name '*.[ch]' ! -name '*.mod.c' \) -print) |
		while read -r file; do
			[[ -L $dir/$file ]] && continue
			mkdir -p "$(dirname "$dir/$file")"
			ln -s "$TOP/$file" "$dir/$file"
		done
)

# build_module DIR: build for the kernel in use. Kbuild would take seconds to find nothing to do.
build_module() (
	local fd sum

	exec {fd}<"$1"
	flock "$fd"
	sum=$(find -L "$1" \( -name Kbuild -o -name VERSION -o -name '*.[ch]' ! -name '*.mod.c' \) \
		-exec cksum {} + | sort | cat - "$KERNEL/release" "$VM/kernel.sh" | cksum)
	! grep -qsx "$sum" "$1/.built" || exit 0
	rm -f "$1/.built"
	quietly "${KMAKE[@]}" "-j$(nproc)" "M=$1" modules
	echo "$sum" >"$1/.built"
)

build_driver() {
	mirror "$OUT/driver" Kbuild drivers include
	build_module "$OUT/driver"
}

# build_programs FOLDER ARCH NAME...: targets of tools/testing/Makefile.
build_programs() {
	local folder=$1 arch=$2

	shift 2
	mkdir -p "$folder"
	quietly flock "$folder" make -s -C "$TESTING" "-j$(nproc)" "O=$folder" \
		"GUEST_CC=$(cross "$arch")gcc" "${@/#/$folder/}"
}

# build_overlays: into $BUILD/dts.
build_overlays() {
	quietly flock "$CACHE/overlays.lock" make -C "$TOP" overlays "OUTPUT=$BUILD/dts"
}
