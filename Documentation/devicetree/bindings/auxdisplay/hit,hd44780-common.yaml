# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: What all HD44780-like character LCDs have

maintainers:
  - The hd44780_lcd project <hd44780_lcd@invalid>

properties:
  backlight-gpios:
    description: All are switched together.
    minItems: 1
    maxItems: 4

  backlight:
    $ref: /schemas/types.yaml#/definitions/phandle
    description: A backlight that can be dimmed.

  backlight-leds:
    type: object
    additionalProperties: false
    description:
      A backlight that is made of LEDs, which keep their own files and their colour.
      They belong to a platform, I2C or SPI device. The panel does not wait for that.
    properties:
      leds:
        $ref: /schemas/types.yaml#/definitions/phandle-array
        minItems: 1
        maxItems: 4
        items:
          maxItems: 1
      max-brightness:
        $ref: /schemas/types.yaml#/definitions/uint32
        description: The light's highest level. With 1, it is only switched.
        minimum: 1
        maximum: 255
        default: 1
    required:
      - leds

  vdd-supply:
    description: The supply of the logic. It is off during suspend.

  reset-gpios:
    description: The controller's reset, if it has one. It is released once there is power.
    maxItems: 1

  display-width-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Columns. One controller can address 80 in one row, 40 in two and 20 in
      three or four; a WS0010 can address 128, 64 and 32, and an ST7036 16 in three.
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
      number of columns. Otherwise the default is a whole line, and a value is
      brought within the number of columns and what the controller can address.
      0 asks for the default.

  clock-frequency:
    description:
      The controller's oscillator. At 270 kHz an instruction takes 37 us, and
      Clear and Home take 1.52 ms; both scale with it. The default is the slowest
      that the datasheet allows, which is 190 kHz; for an AiP31068 it is 180 kHz,
      for an ST7032 or a US2066 270 kHz, and for an ST7036 350 kHz.
    minimum: 10000
    maximum: 1000000

  hit,allow-reads:
    type: boolean
    description:
      The board tolerates the panel driving the data lines. A panel at 5 V drives
      5 V, which can destroy a 3.3 V GPIO. Without this, R/W never rises.

  hit,bus-frequency-hz:
    description:
      On I2C, the fastest that the bus runs, if its controller's node does not say
      so, or is wrong. Where nothing says, 400 kHz is assumed.
    minimum: 1000
    maximum: 5000000

  hit,character-rom:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      The character set in the controller's ROM; a00, unless it is a chip with a set
      of its own. An ST7036 has the ST7032's. For a ROM that is none of these, ascii
      relies only on the letters, digits and signs that all of them share.
    enum: [a00, a02, cyrillic, st7032, us2066, ks0073, ascii]

  hit,split-row:
    type: boolean
    description:
      The right half of the only row is the controller's second line, as on most
      16x1 panels.

  hit,backlight-timeout-sec:
    description:
      The backlight, or an OLED, goes off after this long without a change of the
      picture, and on again with the next. 0 is never.
    maximum: 86400
    default: 0

  hit,backlight-idle-level:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The timeout dims the backlight to this level, instead of switching it off. It
      needs a backlight that can be dimmed.
    default: 0

  hit,dark-at-exit:
    type: boolean
    description: Switch glass and backlight off at shutdown, and when the driver lets go.

  hit,wait-for-panel:
    type: boolean
    description:
      Make the node even if the panel does not answer, and show the text once it does.

  hit,boot-text:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      Shown from probe until the first output. Like the next two, it is UTF-8 with
      newlines, of 255 bytes at most.

  hit,restart-text:
    $ref: /schemas/types.yaml#/definitions/string
    description: Shown, lit, as the machine restarts.

  hit,power-off-text:
    $ref: /schemas/types.yaml#/definitions/string
    description: Shown, lit, as the machine powers off or halts.

  panic-indicator:
    type: boolean
    description: Show a kernel panic. This needs GPIOs that do not sleep.

  hit,number:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The N of /dev/lcdN. Without this an alias lcdN gives it, and without either it is
      the first that is free and that no other node asks for.
    maximum: 255

  hit,refresh-interval-ms:
    description: The period of self-repair, or 0 for none.
    oneOf:
      - const: 0
      - minimum: 10
        maximum: 86400000

required:
  - display-width-chars
  - display-height-chars

allOf:
  - if:
      required:
        - hit,split-row
    then:
      properties:
        display-height-chars:
          const: 1

additionalProperties: true
