# yaml-language-server: $schema=../../schemas/panel.schema.json
# 11.6-inch notebook module, on a bench that has its own power supply.
model: N116BGE
maker: Innolux
aliases: [N116BGE-EA2]
revision: "3.2, 2014"
active-area: { width: 256.125, height: 144 }
timing: 1366x768@60
bits: 6
optics: { warm-up: 20 min }

# The data sheet numbers the five inner points first.
layout: { preset: 13, margin: 10 mm, numbers: [6, 7, 8, 2, 3, 9, 1, 10, 4, 5, 11, 12, 13] }

checks:
  luminance: { formula: mean-luminance, points: five,
    label: { en: "Luminance, mean of 5 points", zh-Hans: 亮度（5 点平均）, zh-Hant: 輝度（5 點平均）, ko: 휘도(5점 평균) } }
  uniformity-5: { formula: min-over-max, points: five,
    label: { en: "Uniformity, 5 points", zh-Hans: 均匀性（5 点）, zh-Hant: 均勻度（5 點）, ko: 균일도(5점) } }
  uniformity-13: { formula: min-over-max, points: thirteen,
    label: { en: "Uniformity, 13 points", zh-Hans: 均匀性（13 点）, zh-Hant: 均勻度（13 點）, ko: 균일도(13점) } }

limits:
  luminance: { min: 190, typ: 220 }
  contrast: { min: 350 }
  uniformity-5: { min: 80 }
  uniformity-13: { min: 67 }
