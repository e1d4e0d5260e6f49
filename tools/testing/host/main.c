// SPDX-License-Identifier: GPL-2.0
/* Tests that run on the host. The arguments are patterns; see check_main(). */
#include "../lib/check.h"

int main(int argc, char **argv)
{
	return check_main(argv + 1, NULL);
}
