# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780-pcf8574.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character LCDs behind a PCF8574 I2C backpack

maintainers:
  - The hd44780_lcd project <hd44780_lcd@invalid>

description:
  The eight pins of a PCF8574 or PCF8574A carry a 4-bit bus and the backlight.

properties:
  compatible:
    enum:
      - hit,hd44780-pcf8574
      - winstar,ws0010-pcf8574

  reg:
    maxItems: 1

  hit,bus-frequency-hz:
    description:
      The fastest that the bus runs, if its controller's node does not say so, or
      is wrong. Where nothing says, 400 kHz is assumed.
    minimum: 1000
    maximum: 5000000

  hit,pin-map:
    $ref: /schemas/types.yaml#/definitions/string
    description: |
      The kind of backpack. The properties below override single pins.
                RS  R/W  E  DB4-DB7  backlight
        common  0   1    2  4-7      3, active high
        mjkdz   6   5    4  0-3      7, active low
        lcdxio  4   5    6  0-3      7, active low
    enum: [common, mjkdz, lcdxio]
    default: common

  hit,backlight-polarity:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: GPIO_ACTIVE_HIGH or GPIO_ACTIVE_LOW.
    enum: [0, 1]

patternProperties:
  "^hit,(d[4-7]|rs|rw|enable|backlight)-pin$":
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The expander's pin for that signal. All eight must differ.
    maximum: 7

required:
  - compatible
  - reg

allOf:
  - $ref: hit,hd44780-common.yaml#

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@27 {
            compatible = "hit,hd44780-pcf8574";
            reg = <0x27>;
            display-width-chars = <16>;
            display-height-chars = <2>;
        };
    };
