# yaml-language-server: $schema=../../schemas/panel.schema.json
# 11.6-inch notebook module, on a bench that has its own power supply.
model: B116XW03
maker: AUO
revision: "V0, document 0.3"
active-area: { width: 256.125, height: 144 }
timing: 1366x768@60
bits: 6
optics: { warm-up: 30 min }

# As in the data sheet's set of 13, row by row. Its set of 5 is points 4, 5, 7, 9 and 10 here.
layout: { preset: 13, margin: 10 mm }

# The data sheet does not number the crosstalk points.
points:
  14: { x: 1/2, y: 1/8 }
  15: { x: 1/8, y: 1/2 }
  16: { x: 7/8, y: 1/2 }
  17: { x: 1/2, y: 7/8 }
sets:
  beside-box: [14, 15, 16, 17]

pictures:
  grey-32: grey 32
  black-box: { colour: black, background: grey 32, boxes: [{ width: 1/2, height: 1/2 }] }

checks:
  luminance: { formula: mean-luminance, points: five,
    label: { en: "Luminance, mean of 5 points", zh-Hans: 亮度（5 点平均）, zh-Hant: 輝度（5 點平均）, ko: 휘도(5점 평균) } }
  uniformity-5: { formula: max-over-min, points: five,
    label: { en: "Uniformity, 5 points", zh-Hans: 均匀性（5 点）, zh-Hant: 均勻度（5 點）, ko: 균일도(5점) } }
  uniformity-13: { formula: max-over-min, points: thirteen,
    label: { en: "Uniformity, 13 points", zh-Hans: 均匀性（13 点）, zh-Hant: 均勻度（13 點）, ko: 균일도(13점) } }
  crosstalk: { formula: crosstalk, pictures: [grey-32, black-box], points: beside-box, denominator: first,
    label: { en: Crosstalk, zh-Hans: 串扰, zh-Hant: 串擾, ko: 크로스토크 } }

limits:
  luminance: { min: 180, typ: 200 }
  contrast: { min: 400 }
  uniformity-5: { max: 1.25 }
  uniformity-13: { max: 1.50 }
  crosstalk: { max: 4 }
