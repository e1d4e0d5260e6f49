# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Debian's own programs in an arm64 guest.

# shellcheck source=tools/testing/vm/guest.sh
. "$(dirname "${BASH_SOURCE[0]}")/guest.sh"

fetch_userland() {
	unpack_all arm64 "$1" bash dialog whiptail procps ncurses-bin lcdproc lcd4linux udev \
		python3-minimal libc-bin ncurses-base
	unpack arm64 "$1" lcdproc-extra-drivers
}

# add_libraries FILE: all that it needs, and that those need.
add_libraries() {
	local name library

	for name in $(readelf -d "$1" | sed -n 's/.*(NEEDED).*\[\(.*\)\]/\1/p'); do
		[[ ! -e $ROOT/lib/$name ]] || continue
		library=$(find "$USERLAND"/{,usr/}lib -name "$name" -xtype f -print -quit)
		[[ $library ]] || die "$1 needs $name, which is in no package that we have"
		install -D "$library" "$ROOT/lib/$name"
		add_libraries "$library"
	done
}

# add_debian PATH...: files and folders. Programs go to /usr/bin, out of busybox's way.
add_debian() {
	local path

	cached userland fetch_userland
	USERLAND=$CACHE/userland
	for path; do
		if [[ $path == *bin/* ]]; then
			install -D -t "$ROOT/usr/bin" "$USERLAND$path"
		else
			(cd "$USERLAND" && cp -a --parents ".$path" "$ROOT")
		fi
		[[ -d $USERLAND$path ]] || add_libraries "$USERLAND$path"
	done
}
