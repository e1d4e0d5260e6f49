/* SPDX-License-Identifier: GPL-2.0 */
/* The little of the kernel's headers that the driver's pure files use. */
#ifndef HOST_LINUX_TYPES_H
#define HOST_LINUX_TYPES_H

#include_next <linux/types.h>

#include <ctype.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

typedef __u8 u8;
typedef __u16 u16;
typedef __u32 u32;
typedef __u64 u64;

#define __init
#define __ro_after_init
#define WARN_ON(condition)	((condition) && (abort(), 1))
#define sort(base, count, size, compare, swap)	((void)(swap), qsort(base, count, size, compare))
#define BIT(n)			(1UL << (n))
#define BIT_ULL(n)		(1ULL << (n))
#define hweight8(n)		__builtin_popcount((u8)(n))
#define hweight64(n)		__builtin_popcountll(n)
#define NSEC_PER_USEC		1000L
#define DIV_ROUND_UP(n, d)	({ __auto_type _g = (d); ((n) + _g - 1) / _g; })
#define DIV_ROUND_UP_ULL	DIV_ROUND_UP
#define ARRAY_SIZE(a)		(sizeof(a) / sizeof((a)[0]))
#define min(a, b)		({ __auto_type _a = (a); __auto_type _b = (b); _a < _b ? _a : _b; })
#define max(a, b)		({ __auto_type _c = (a); __auto_type _d = (b); _c > _d ? _c : _d; })
#define max_t(type, a, b)	max((type)(a), (type)(b))
#define min_t(type, a, b)	min((type)(a), (type)(b))
#define min_not_zero(a, b)	({ __auto_type _e = (a); __auto_type _f = (b); \
				   !_e ? _f : !_f ? _e : min(_e, _f); })
#define clamp(x, low, high)	min(max(x, low), high)

static inline void memset64(u64 *words, u64 value, size_t count)
{
	while (count--)
		*words++ = value;
}

/* As the kernel's: a plus sign may come before the digits, and a newline after them. */
static inline int kstrtou32(const char *text, unsigned int base, u32 *result)
{
	char *end;
	unsigned long long value = strtoull(text, &end, base);

	if (!isdigit((u8)text[*text == '+']) || end[*end == '\n'] || value > 0xffffffff)
		return -1;
	*result = value;
	return 0;
}

#endif
