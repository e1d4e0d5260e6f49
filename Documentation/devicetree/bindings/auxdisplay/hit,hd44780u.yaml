# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780u.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780U character LCDs and their clones, on GPIOs

maintainers:
  - The hd44780_lcd project <hd44780_lcd@invalid>

description:
  One or two controllers behind a glass of up to four rows, on a parallel bus of
  GPIOs. The lines may belong to any GPIO controller, an I2C expander included.
  Two panels cannot share lines. An alias lcdN gives the panel its number.

properties:
  compatible:
    oneOf:
      - enum:
          - hit,hd44780u
          - hit,hd44780
          - winstar,ws0010
      - items:
          - const: hit,hd44780u
          - const: hit,hd44780

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    oneOf:
      - minItems: 4
        maxItems: 4
      - minItems: 8
        maxItems: 8

  enable-gpios:
    minItems: 1
    items:
      - description: E, or that of the upper two rows
      - description: E of the lower two rows, on a panel with two controllers

  rs-gpios:
    maxItems: 1

  rw-gpios:
    description: Leave it out if R/W is tied low.
    maxItems: 1

  backlight-gpios:
    maxItems: 1

  backlight:
    $ref: /schemas/types.yaml#/definitions/phandle
    description: A backlight that can be dimmed.

  vdd-supply:
    description: The supply of the logic. It is off during suspend.

  display-width-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Columns. One controller can address 80 in one row, 40 in two and 20 in
      three or four; a WS0010 can address 128, 64 and 32.
    minimum: 1
    maximum: 128

  display-height-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Rows.
    minimum: 1
    maximum: 4

  internal-buffer-width:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The cells that belong to a row, visible or not. If one controller has more
      than two rows, the third starts at this address, and the default is the
      number of columns. Otherwise the default is a whole line.
    minimum: 1
    maximum: 128

  clock-frequency:
    description:
      The controller's oscillator. At 270 kHz an instruction takes 37 us, and
      Clear and Home take 1.52 ms; both scale with it. The default is the slowest
      that the datasheet allows.
    minimum: 10000
    maximum: 1000000
    default: 190000

  hit,settling-time-ns:
    description:
      How long a line takes to reach its level at the panel, behind a slow level
      shifter or a long cable. It is added to every pulse, set-up and hold time.
    maximum: 100000
    default: 0

  hit,allow-reads:
    type: boolean
    description:
      The board tolerates the panel driving the data lines. A panel at 5 V drives
      5 V, which can destroy a 3.3 V GPIO. Without this, R/W never rises.

  hit,character-rom:
    $ref: /schemas/types.yaml#/definitions/string
    description: The character set in the controller's ROM.
    enum: [a00, a02, cyrillic]
    default: a00

  hit,split-row:
    type: boolean
    description:
      The right half of the only row is the controller's second line, as on most
      16x1 panels.

  hit,refresh-interval-ms:
    description: The period of self-repair, or 0 for none.
    oneOf:
      - const: 0
      - minimum: 10
        maximum: 86400000

required:
  - compatible
  - data-gpios
  - enable-gpios
  - rs-gpios
  - display-width-chars
  - display-height-chars

dependencies:
  hit,allow-reads: [rw-gpios]

allOf:
  - if:
      required:
        - hit,split-row
    then:
      properties:
        display-height-chars:
          const: 1

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    lcd {
        compatible = "hit,hd44780u";
        display-width-chars = <16>;
        display-height-chars = <2>;
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        hit,character-rom = "a02";
    };
