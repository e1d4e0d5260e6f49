# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Kernels to build against and to boot. Each lands in $CACHE/kernel-NAME, with
# build/ (its KDIR) and, if it can be booted, Image.

# shellcheck source=tools/testing/vm/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/lib.sh"

KERNEL_NEEDS=(apt-get:apt dpkg-deb:dpkg xz:xz-utils '/usr/*/*/libelf.so.1:libelf1')

# fetch_source SERIES all|parts DIR
fetch_source() {
	local series=$1 what=$2 dir=$3 members=()

	need xz:xz-utils
	unpack "$(dpkg --print-architecture)" "$dir/deb" "linux-source-$series"
	[[ $what == all ]] || members=(--wildcards '*/drivers/auxdisplay'
		'*/drivers/gpio/gpio-pcf857x.c' '*/scripts/checkpatch.pl'
		'*/scripts/spelling.txt' '*/scripts/const_structs.checkpatch'
		'*/scripts/kernel-doc' '*/userspace-api/ioctl/ioctl-number.rst')
	say "Unpacking the source of Linux $series"
	xz -T0 -dc "$dir"/deb/usr/src/linux-source-*.tar.xz |
		tar -x -C "$dir" --strip-components=1 "${members[@]}"
	rm -r "$dir/deb"
}

# use_source SERIES: get the few files that tests and linters use; set SOURCE.
use_source() {
	cached "source-$1" fetch_source "$1" parts
	export SOURCE=$CACHE/source-$1
}

# fetch_stock ARCH FLAVOUR boot|build DIR
fetch_stock() {
	local arch=$1 flavour=$2 use=$3 dir=$4 headers release parts file

	headers=$(depends "$arch" "linux-headers-$flavour" | grep -m1 ^linux-headers) ||
		die "Debian has no linux-headers-$flavour for $arch"
	release=${headers#linux-headers-}
	parts=$(depends "$arch" "$headers")
	unpack "$arch" "$dir" "$headers" "$(grep -e -common <<<"$parts")"
	# The build scripts run here, so they come for the host's architecture.
	unpack "$(dpkg --print-architecture)" "$dir" "$(grep -m1 kbuild <<<"$parts")"
	[[ ! -d $dir/lib ]] || { cp -a "$dir/lib" "$dir/usr" && rm -r "${dir:?}/lib"; }
	ln -s usr/lib "$dir/lib"
	ln -s "usr/src/$headers" "$dir/build"
	sed -i "s|/usr/src|$dir&|g" "$dir/build/Makefile"
	echo "$release" >"$dir/release"
	[[ $use == boot ]] || return 0

	unpack "$arch" "$dir/image" "linux-image-$release"
	mv "$dir/image/boot/vmlinuz-$release" "$dir/Image"
	for file in fixed.ko bcm2711-rpi-4-b.dtb; do
		find "$dir/image" -name "$file*" -exec mv {} "$dir" \;
	done
	find "$dir" -maxdepth 1 -name '*.ko.xz' -exec xz -d {} +
	rm -r "$dir/image"
}

build_debug() {
	local dir=$1 option make

	need flex:flex bison:bison bc:bc
	fetch_source 6.12 all "$dir/build"
	make=(make -C "$dir/build" ARCH=arm64 "CROSS_COMPILE=$(cross arm64)")
	quietly "${make[@]}" "KCONFIG_ALLCONFIG=$VM/debug.config" allnoconfig
	while read -r option; do
		grep -qx "$option" "$dir/build/.config" ||
			die "the debug kernel's configuration lost $option"
	done < <(grep ^CONFIG "$VM/debug.config")
	say "Compiling the debug kernel, once; this takes about 10 minutes"
	quietly "${make[@]}" "-j$(nproc)" Image modules
	cp "$dir/build/arch/arm64/boot/Image" "$dir/build/drivers/regulator/fixed.ko" "$dir"
	cp "$dir/build/include/config/kernel.release" "$dir/release"
}

# use_kernel NAME: get it, and set KERNEL (its folder), KDIR, KMAKE and OUT (a
# folder for what is built for it).
use_kernel() {
	local name=kernel-$1 arch=arm64 karch=arm64 how

	case $1 in
	6.12) how=(fetch_stock arm64 6.12-arm64 boot) ;;
	6.12-rt) how=(fetch_stock arm64 6.12-rt-arm64 boot) ;;
	6.1) how=(fetch_stock arm64 arm64 boot) ;;
	armhf) arch=armhf karch=arm how=(fetch_stock armhf 6.12-armmp build) ;;
	amd64) arch=amd64 karch=x86 how=(fetch_stock amd64 6.12-amd64 build) ;;
	debug) name+=-$(cksum <"$VM/debug.config" | cut -d' ' -f1) how=(build_debug) ;;
	*) die "no kernel '$1': choose 6.12, 6.12-rt, 6.1, debug, armhf or amd64" ;;
	esac
	need_compiler "$arch" "${KERNEL_NEEDS[@]}"
	cached "$name" "${how[@]}"
	KERNEL=$CACHE/$name
	KDIR=$KERNEL/build
	OUT=$BUILD/$1
	KMAKE=(make -C "$KDIR" "ARCH=$karch" "CROSS_COMPILE=$(cross "$arch")"
		CONFIG_DEBUG_INFO_BTF_MODULES=)
}

# mirror DIR PATH...: link files of the checkout into DIR. Kbuild writes beside
# the sources, and this keeps it out of the checkout.
mirror() {
	local dir=$1 file

	shift
	mkdir -p "$dir"
	find "$dir" -xtype l -delete
	(cd "$TOP" && find "$@" \( -name Kbuild -o -name '*.[ch]' ! -name '*.mod.c' \) -print) |
		while read -r file; do
			[[ -L $dir/$file ]] && continue
			mkdir -p "$(dirname "$dir/$file")"
			ln -s "$TOP/$file" "$dir/$file"
		done
}

# build_module DIR: build for the kernel in use.
build_module() {
	quietly flock "$1" "${KMAKE[@]}" "-j$(nproc)" "M=$1" modules
}

build_driver() {
	mirror "$OUT/driver" Kbuild drivers include
	build_module "$OUT/driver"
}

# build_programs NAME...: targets of tools/testing/Makefile, into $BUILD.
build_programs() {
	quietly flock "$BUILD" make -C "$TESTING" "-j$(nproc)" "O=$BUILD" "${@/#/$BUILD/}"
}
