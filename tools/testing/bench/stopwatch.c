// SPDX-License-Identifier: GPL-2.0
/* While loaded, time the hrtimer callbacks and count the work items of modules. */
#include <linux/hrtimer.h>
#include <linux/mm.h>
#include <linux/module.h>
#include <linux/sched/clock.h>
#include <linux/tracepoint.h>
#include <linux/workqueue.h>

static unsigned long longest_ns;
module_param(longest_ns, ulong, 0444);
static unsigned long wake_ups;
module_param(wake_ups, ulong, 0444);

static u64 started;

static bool in_module(unsigned long function)
{
	return function >= MODULES_VADDR && function < MODULES_END;
}

static void timer_entry(void *data, struct hrtimer *timer, ktime_t *now)
{
	started = in_module((unsigned long)timer->function) ? sched_clock() : 0;
}

static void timer_exit(void *data, struct hrtimer *timer)
{
	if (!started)
		return;
	longest_ns = max_t(unsigned long, longest_ns, sched_clock() - started);
	wake_ups++;
}

static void work_start(void *data, struct work_struct *work)
{
	wake_ups += in_module((unsigned long)work->func);
}

static void hook(struct tracepoint *point, void *on)
{
	void *probe = !strcmp(point->name, "hrtimer_expire_entry") ? (void *)timer_entry :
		      !strcmp(point->name, "hrtimer_expire_exit") ? (void *)timer_exit :
		      !strcmp(point->name, "workqueue_execute_start") ? (void *)work_start : NULL;

	if (probe && on)
		WARN_ON(tracepoint_probe_register(point, probe, NULL));
	else if (probe)
		tracepoint_probe_unregister(point, probe, NULL);
}

static int __init stopwatch_init(void)
{
	/* With KASLR, arm64 puts modules next to the kernel instead. */
	if (!in_module((unsigned long)timer_entry))
		return -EOPNOTSUPP;
	for_each_kernel_tracepoint(hook, THIS_MODULE);
	return 0;
}
module_init(stopwatch_init);

static void __exit stopwatch_exit(void)
{
	for_each_kernel_tracepoint(hook, NULL);
	tracepoint_synchronize_unregister();
}
module_exit(stopwatch_exit);

MODULE_DESCRIPTION("Times the callbacks of modules, for a benchmark");
MODULE_LICENSE("GPL");
