# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# For the suites that install: a repository to clone, and DKMS for the guest's kernel.

# shellcheck source=tools/testing/vm/guest.sh
. "$(dirname "${BASH_SOURCE[0]}")/guest.sh"

# Unpacked, because installing it would pull in headers for the host's kernel.
fetch_dkms() {
	unpack "$(dpkg --print-architecture)" "$1" dkms
}

# commit FOLDER: all that is in it.
commit() {
	git -C "$1" add .
	git -C "$1" -c user.name=test -c user.email=test@localhost commit -qm test
}

# make_origin FOLDER: a repository of the files as they are now, committed or not.
make_origin() {
	need git:git
	mkdir "$1"
	tar -C "$TOP" --exclude=.git --exclude-vcs-ignores -c . | tar -C "$1" -x
	git -C "$1" init -q
	commit "$1"
}

# dkms_install ROOT VERSION: have DKMS build and install the source in ROOT/usr/src.
dkms_install() {
	local dkms release

	cached dkms fetch_dkms
	release=$(cat "$KERNEL/release")
	mkdir -p "$1/var/lib/dkms" "$1/lib/modules/$release"
	dkms=(bash "$CACHE/dkms/usr/sbin/dkms" --sourcetree "$1/usr/src"
		--dkmstree "$1/var/lib/dkms" --installtree "$1/lib/modules" --kernelsourcedir "$KDIR"
		-k "$release" -a aarch64 -m hd44780_lcd -v "$2" --no-depmod)
	# Exported variables get through to its make; the host's keys sign nothing.
	ARCH=arm64 CROSS_COMPILE=$(cross arm64) MAKEFLAGS=CONFIG_DEBUG_INFO_BTF_MODULES= \
		sign_file=/nonexistent "${dkms[@]}" install
}
