// SPDX-License-Identifier: GPL-2.0
/* Small files in sysfs. */
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "lcdctl.h"

static int __printf(2, 0) open_at(int flags, const char *format, va_list args)
{
	char path[PATH_MAX];

	vsnprintf(path, sizeof(path), format, args);
	return open(path, flags);
}

/* The first line of a file, or NULL. */
const char *sysfs_read(const char *format, ...)
{
	static char line[256];
	va_list args;
	ssize_t len;
	int fd;

	va_start(args, format);
	fd = open_at(O_RDONLY, format, args);
	va_end(args);
	if (fd < 0)
		return NULL;

	len = read(fd, line, sizeof(line) - 1);
	close(fd);
	if (len < 0)
		return NULL;
	line[len] = '\0';
	line[strcspn(line, "\n")] = '\0';
	return line;
}

/* Returns 0 or the errno. */
int sysfs_write(const char *value, const char *format, ...)
{
	va_list args;
	int fd, err;

	va_start(args, format);
	fd = open_at(O_WRONLY, format, args);
	va_end(args);
	if (fd < 0)
		return errno;

	err = write(fd, value, strlen(value)) < 0 ? errno : 0;
	close(fd);
	return err;
}
