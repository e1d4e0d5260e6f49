#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""A clock in the first five cells, which leaves the rest to others: clock.py [DEVICE]"""
import sys
import time


def main(path: str = "/dev/lcd0") -> None:
    with open(path, "w", encoding="utf-8") as lcd:
        # A window at row 1 and column 1, one row high and five columns wide.
        lcd.write("\033[>1;1;1;5w")
        while True:
            print(time.strftime("\r%H:%M"), end="", file=lcd, flush=True)
            time.sleep(1)


if __name__ == "__main__":
    main(*sys.argv[1:2])
