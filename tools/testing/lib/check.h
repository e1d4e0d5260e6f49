/* SPDX-License-Identifier: GPL-2.0 */
/* The test harness of host and guest. It prints TAP. */
#ifndef CHECK_H
#define CHECK_H

#include <stdbool.h>
#include <stddef.h>

#ifndef ARRAY_SIZE
#define ARRAY_SIZE(a)	(sizeof(a) / sizeof((a)[0]))
#endif
#define __printf(a, b)	__attribute__((__format__(printf, a, b)))
#define __noreturn	__attribute__((__noreturn__))
#define __constructor	__attribute__((__constructor__))

/* A test is known as FILE/NAME, without the file's folder and ending. */
#define TEST(name)							\
	static void test_##name(void);					\
	static void __constructor add_##name(void)			\
	{								\
		check_add(__FILE__, #name, test_##name);		\
	}								\
	static void test_##name(void)

/* The first failure ends the test. */
#define FAIL(...)		check_fail(__FILE__, __LINE__, __VA_ARGS__)
#define CHECK(condition)	((condition) ? (void)0 : FAIL("%s", #condition))
#define CHECK_INT(got, want)	check_int(__FILE__, __LINE__, #got, got, want)
#define CHECK_STR(got, want)	check_str(__FILE__, __LINE__, #got, got, want)

void check_add(const char *file, const char *name, void (*run)(void));
void __noreturn __printf(3, 4) check_fail(const char *file, int line, const char *format, ...);
void __noreturn check_skip(const char *why);
void check_int(const char *file, int line, const char *what, long long got, long long want);
void check_str(const char *file, int line, const char *what, const char *got, const char *want);

/* Say what is being tried, for the message if it fails. */
void __printf(1, 2) check_context(const char *format, ...);

/*
 * Run the tests that match one of the patterns, or all if there are none, less
 * those that match a pattern with "-" before it. @after, if any, runs after each.
 */
int check_main(char **patterns, void (*after)(void));

/* The same numbers on every machine. */
void random_seed(unsigned int seed);
unsigned int random_below(unsigned int limit);

#endif
