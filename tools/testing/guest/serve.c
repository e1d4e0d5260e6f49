// SPDX-License-Identifier: GPL-2.0
/* lcdctl serve, with bytes of our own. debian_programs.c has the real clients. */
#include <signal.h>
#include <sys/socket.h>
#include <sys/un.h>

#include "rig.h"

#define LINK		"/run/lcdctl/lcd0/tty"
#define CLIENT(bytes)	client(bytes, sizeof(bytes) - 1)

/* Each call is another client. */
static void client(const char *bytes, size_t count)
{
	int fd = open(LINK, O_WRONLY | O_NOCTTY);

	CHECK_INT(write(fd, bytes, count), count);
	close(fd);
}

/* As systemd does it, so that the link is known to be there. */
static pid_t serve(void)
{
	struct sockaddr_un address = { AF_UNIX, "/tmp/notify" };
	int fd = socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0);
	char state[16] = "";
	pid_t pid;

	if (fd < 0)
		check_skip("this kernel has no Unix sockets");
	unlink(address.sun_path);
	OK(bind(fd, (struct sockaddr *)&address, sizeof(address)));
	pid = spawn_shell("NOTIFY_SOCKET=/tmp/notify exec lcdctl serve >/dev/null");
	CHECK(read(fd, state, sizeof(state) - 1) > 0);
	CHECK_STR(state, "READY=1");
	close(fd);
	return pid;
}

TEST(every_command)
{
	char target[32];
	pid_t pid;

	start("16x2");
	pid = serve();
	CLIENT("old\x0c\xfe" "G\3\2at\xfeN\1\x1f\0\x11\0\0\0\0\x0e\1\x09\xe1\x1b!");
	await_glass("|  at{01}{01}{e1}{1b}!");
	CHECK_STR(view_glyph(look(), 1, 4), "##### ..... #...# ..... ..... ..... ..... .###.");

	CLIENT("\xfeX\xfe" "D\xfeG\x0f\1clip\xfe" "C\xfeG\x0f\2wrap\xfe" "F\xfeJ\xfeS");
	await_glass("ap            cl|              wr");
	CHECK(!lit(settled()) && look()->chip[0].blink);
	CHECK_STR(view_cursor(look()), "0,2 ");

	/* What is ignored takes its arguments with it. */
	CLIENT("\xfeX\xfePx\xfeYx\xfeQ\xfeR\xfeV\xfeW\6");
	CLIENT("\xfe" "5\xfe" "6\xfe" "7\xfeK\xfeT\xfe" "Bxa");
	await_glass("a|");
	CHECK(lit(settled()) && !*view_cursor(look()));
	CLIENT("\xfe\x99\x0c" "b");
	await_glass("ab|");
	CHECK(!lit(settled()));

	OK(kill(pid, SIGTERM));
	reap(pid);
	CHECK(readlink(LINK, target, sizeof(target)) < 0);
}

TEST(garbage_never_wedges_it)
{
	char noise[2000];
	unsigned int round, i;

	start("16x2");
	serve();
	for (round = 0; round < 20; round++) {
		for (i = 0; i < sizeof(noise); i++)
			noise[i] = random_below(4) ? random_below(256) : 0xfe;
		client(noise, sizeof(noise));
		/* A client that dies within a command. */
		CLIENT("\xfeN\1");
		sleep_ms(getenv("HOST_CLOCK") ? 2000 : 500);
		CLIENT("\xfeXclean");
		await_glass("clean|");
	}
}

TEST(a_file_in_the_way_is_left_alone)
{
	start("16x2");
	file_create("/tmp/precious", "data");
	refused("lcdctl serve /tmp/precious", 1, "cannot make the link");
	CHECK_STR(file_get("/tmp/precious"), "data");
}
