// SPDX-License-Identifier: GPL-2.0
/* HD44780 character LCDs on GPIOs: the platform driver. */
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/regulator/consumer.h>

#include "device/miscdev.h"

struct lcd_board {
	struct lcd_panel *panel;
	struct regulator *supply;	/* NULL if it is always on */
	bool powered;
};

static int lcd_power_on(struct lcd_board *board)
{
	int err = board->supply && !board->powered ? regulator_enable(board->supply) : 0;

	board->powered = !err;
	return err;
}

static void lcd_power_off(void *data)
{
	struct lcd_board *board = data;

	if (board->supply && board->powered)
		board->powered = regulator_disable(board->supply);
}

static int lcd_supply_request(struct lcd_board *board, struct device *dev)
{
	struct regulator *supply = devm_regulator_get_optional(dev, "vdd");
	int err;

	if (supply == ERR_PTR(-ENODEV))
		return 0;
	if (IS_ERR(supply))
		return dev_err_probe(dev, PTR_ERR(supply), "cannot get vdd-supply\n");

	board->supply = supply;
	err = lcd_power_on(board);
	if (err)
		return dev_err_probe(dev, err, "cannot enable vdd-supply\n");
	return devm_add_action_or_reset(dev, lcd_power_off, board);
}

static void lcd_put(void *panel)
{
	lcd_panel_put(panel);
}

static void lcd_stop(void *panel)
{
	lcd_panel_stop(panel);
}

/* There is no remove: devm undoes these steps, the last one first. */
static int lcd_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct lcd_config config;
	struct lcd_board *board;
	struct lcd_panel *panel;
	int err;

	err = lcd_config_read(&config, dev);
	if (err)
		return err;

	board = devm_kzalloc(dev, sizeof(*board), GFP_KERNEL);
	if (!board)
		return -ENOMEM;
	panel = lcd_panel_new(&config);
	if (!panel)
		return -ENOMEM;
	board->panel = panel;
	platform_set_drvdata(pdev, board);

	err = devm_add_action_or_reset(dev, lcd_put, panel) ?:
	      lcd_glass_init(&panel->glass, dev, &panel->config) ?:
	      lcd_light_request(&panel->light, dev) ?:
	      lcd_supply_request(board, dev) ?:
	      devm_add_action_or_reset(dev, lcd_stop, panel);
	if (err)
		return err;

	if (hrtimer_resolution > NSEC_PER_USEC)
		dev_warn_once(dev, "no high-resolution timers, output will be slow\n");
	err = lcd_panel_wake(panel, true);
	if (err)
		return dev_err_probe(dev, err, "cannot initialise the panel\n");

	return devm_lcd_nodes_add(dev, panel);
}

static void lcd_shutdown(struct platform_device *pdev)
{
	struct lcd_board *board = platform_get_drvdata(pdev);

	lcd_panel_stop(board->panel);
}

static int lcd_suspend(struct device *dev)
{
	struct lcd_board *board = dev_get_drvdata(dev);

	lcd_panel_suspend(board->panel);
	lcd_power_off(board);
	return 0;
}

static int lcd_resume(struct device *dev)
{
	struct lcd_board *board = dev_get_drvdata(dev);
	int err = lcd_power_on(board);

	/* Even without power: the files keep working, and a refresh tries again. */
	return lcd_panel_wake(board->panel, false) ?: err;
}

static DEFINE_SIMPLE_DEV_PM_OPS(lcd_pm_ops, lcd_suspend, lcd_resume);

static struct platform_driver lcd_driver = {
	.probe = lcd_probe,
	.shutdown = lcd_shutdown,
	.driver = {
		.name = "hd44780_lcd",
		.of_match_table = lcd_of_match,
		.pm = pm_sleep_ptr(&lcd_pm_ops),
	},
};
module_platform_driver(lcd_driver);

MODULE_DESCRIPTION("HD44780 character LCDs on GPIOs");
MODULE_LICENSE("GPL");
