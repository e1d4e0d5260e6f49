# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The last release, whose programs and device trees must keep working.

# shellcheck source=tools/testing/vm/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/lib.sh"

RELEASE_COMMIT=60c9939

fetch_release() {
	git -C "$TOP" cat-file -e "$RELEASE_COMMIT^{commit}" ||
		die "this needs a clone that has commit $RELEASE_COMMIT: try git fetch --unshallow"
	git -C "$TOP" archive "$RELEASE_COMMIT" | tar -C "$1" -x
}

# use_release: get its source, and set RELEASED to that folder.
use_release() {
	need git:git
	cached "release-$RELEASE_COMMIT" fetch_release
	export RELEASED=$CACHE/release-$RELEASE_COMMIT
}
