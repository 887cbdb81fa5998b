# yaml-language-server: $schema=../../schemas/panel.schema.json
# 2.9-inch square module, on a bench that has its own power supply. Flicker needs a CA-410.
model: LS029B3SX02
maker: Sharp
revision: LCY-1316305A
active-area: { width: 51.84, height: 51.84 }
# Check the resolution against your data sheet.
timing: 1440x1440@60
bits: 8
# Assumed: the data sheet's warm-up time was not noted.
optics: { warm-up: 5 min, uniformity: min-over-max }

layout: { preset: 9, margin: 7 mm }

# The data sheet does not number the crosstalk points.
points:
  10: { x: 1/2, y: 1/6 }
  11: { x: 1/6, y: 1/2 }
  12: { x: 5/6, y: 1/2 }
  13: { x: 1/2, y: 5/6 }
sets:
  beside-box: [10, 11, 12, 13]

pictures:
  grey-128: grey 128
  black-box: { colour: black, background: grey 128, boxes: [{ width: 1/3, height: 1/3 }] }
  white-box: { colour: white, background: grey 128, boxes: [{ width: 1/3, height: 1/3 }] }
  # Alternate columns of sub-pixels at levels 127 and 0. The generator must have this as a stored pattern.
  flicker: { stored: flicker }

checks:
  crosstalk: { formula: crosstalk, pictures: [grey-128, black-box, white-box], points: beside-box, denominator: first,
    label: { en: Crosstalk, zh-Hans: 串扰, zh-Hant: 串擾, ko: 크로스토크 } }
  flicker: { formula: flicker, pictures: [flicker],
    label: { en: Flicker, zh-Hans: 闪烁, zh-Hant: 閃爍, ko: 플리커 } }

limits:
  luminance: { min: 210 }
  contrast: { min: 770 }
  uniformity: { min: 70 }
  gamma: { min: 1.8, max: 2.6 }
  crosstalk: { max: 5 }
  flicker: { max: 30 }
