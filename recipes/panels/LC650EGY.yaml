# yaml-language-server: $schema=../../docs/schemas/panel.schema.json
# 65-inch UHD high-brightness panel with WRGB pixels.
model: LC650EGY
maker: LG Display
revision: "1.0, 2015-07-07"
aliases: [GL650-C25-4K]
active-area: { width: 1428.48, height: 803.52 }
# The data sheet says 120 Hz above its optical table, but its timing table allows only 47 to 63 Hz.
timing: 3840x2160@60
bits: 10

optics:
  # In a dark room at 25 °C.
  warm-up: 60 min
  distance: 500
  # Assumed: the centres of nine equal cells. The manufacturer's drawing was not available.
  point-inset: 0.16666667
  # The dimmest point divided by the brightest, in %, so it has a lower limit.
  uniformity: min-over-max
  # The mean of all the transitions measured.
  response: grey-to-grey
  # Typical values only. They fit a gamma of 2.2267.
  grey-table:
    - { level: 0, typ: 0.091 }
    - { level: 63, typ: 0.27 }
    - { level: 127, typ: 1.04 }
    - { level: 191, typ: 2.49 }
    - { level: 255, typ: 4.68 }
    - { level: 319, typ: 7.66 }
    - { level: 383, typ: 11.5 }
    - { level: 447, typ: 16.1 }
    - { level: 511, typ: 21.6 }
    - { level: 575, typ: 28.1 }
    - { level: 639, typ: 35.4 }
    - { level: 703, typ: 43.7 }
    - { level: 767, typ: 53.0 }
    - { level: 831, typ: 63.2 }
    - { level: 895, typ: 74.5 }
    - { level: 959, typ: 86.7 }
    - { level: 1023, typ: 100 }

# A check with only typ is measured and reported, but not judged.
limits:
  # The data sheet's summary says 1000 cd/m² and its optical table 2000. It gives no minimum, and no limit
  # on gamma. A factory can add both as internal limits: see ../limits/example-plant.yaml.
  luminance: { typ: 2000 }
  contrast: { min: 800, typ: 1100 }
  uniformity: { min: 65 }
  gamma: { typ: 2.2 }
  white-x: { typ: 0.281, tolerance: 0.03 }
  white-y: { typ: 0.288, tolerance: 0.03 }
  red-x: { typ: 0.640, tolerance: 0.03 }
  red-y: { typ: 0.336, tolerance: 0.03 }
  green-x: { typ: 0.309, tolerance: 0.03 }
  green-y: { typ: 0.595, tolerance: 0.03 }
  blue-x: { typ: 0.152, tolerance: 0.03 }
  blue-y: { typ: 0.059, tolerance: 0.03 }
  ntsc: { typ: 68 }
  cct: { typ: 10000 }
  # Not included: the data sheet's grey-to-grey uniformity (at most 1), which it does not define.
  response-time: { typ: 8, max: 12 }
  viewing-angle: { min: 89 }

power:
  logic:
    volts: { min: 10.8, typ: 12, max: 13.2, absolute-max: 14 }
    # The max is for the manufacturer's highest-load pattern, which the data sheet does not define.
    amps: { typ: 1.970, max: 2.561 }
    inrush: 10
    amps-by-pattern:
      mosaic-8x6: { typ: 1.283, max: 1.668 }
  # The data sheet gives only typical values for the backlight.
  backlight:
    volts: { typ: 24 }
    amps: { typ: 15.8 }
  enable: { when-open: dark }
  sequence:
    logic-to-signal: { min: 0 ms }
    signal-to-backlight: { min: 400 ms }
    backlight-off-to-signal-off: { min: 100 ms }
    off-time: { min: 1000 ms }

# Condensation is never allowed.
ratings:
  operating: { temperature: { min: 0, max: 50 }, humidity: { min: 10, max: 90 } }
  storage: { temperature: { min: -20, max: 60 }, humidity: { min: 5, max: 90 } }
  wet-bulb-max: 39
  surface-max: 68

label:
  # Years run from A (2011) to K (2020), without I. Months are 1 to 9, A, B and C.
  pattern: '[A-Z0-9]{3}[A-HJK][1-9A-C][A-Z0-9]{8}'
  description:
    en: 3 characters for the size, a year letter (A to K, except I), a month (1 to 9, A to C), then 8 characters of serial number
    zh-Hans: 3 位尺寸代码、1 位年份字母（A 至 K，不含 I）、1 位月份（1 至 9、A 至 C），再加 8 位流水号
    zh-Hant: 3 碼尺寸代碼、1 碼年份字母（A 至 K，不含 I）、1 碼月份（1 至 9、A 至 C），再加 8 碼流水號
    ko: 크기 3자리, 연도 문자(A~K, I 제외), 월(1~9, A~C), 일련번호 8자리

image-sticking: { longest-still: 5 min, moving: 10 s }

life-hours: { min: 30000, typ: 50000 }

# The panel must work normally before and after each test. The number of samples is not stated.
reliability:
  tests:
    hot-storage:
      title: { en: "Hot, humid storage", zh-Hans: 高温高湿存储, zh-Hant: 高溫高濕儲存, ko: 고온 고습 보존 }
      stress:
        hold: { temperature: 60, humidity: 90, powered: false, for: 240 h }
      overstress:
        en: The data sheet specifies this storage test at 60 °C and 90 %, which exceeds its own wet-bulb rating of 39 °C.
        zh-Hans: 规格书规定此存储试验在 60 °C、90 % 下进行，超过其自身的湿球温度额定值 39 °C。
        zh-Hant: 規格書規定此儲存試驗在 60 °C、90 % 下進行，超過其本身的濕球溫度額定值 39 °C。
        ko: 데이터시트는 이 보존 시험을 60 °C, 90 %로 규정하며, 이는 자체 습구 온도 정격 39 °C를 초과합니다.
    cold-storage:
      title: { en: Cold storage, zh-Hans: 低温存储, zh-Hant: 低溫儲存, ko: 저온 보존 }
      stress:
        hold: { temperature: -20, powered: false, for: 240 h }
    # A wet bulb of 38.7 °C, just within the rating.
    hot-operation:
      title: { en: Hot operation, zh-Hans: 高温工作, zh-Hant: 高溫操作, ko: 고온 동작 }
      stress:
        hold: { temperature: 50, humidity: 50, powered: true, for: 500 h }
    cold-operation:
      title: { en: Cold operation, zh-Hans: 低温工作, zh-Hant: 低溫操作, ko: 저온 동작 }
      stress:
        hold: { temperature: 0, powered: true, for: 500 h }
    # The data sheet gives no duration, so the campaign must specify one.
    humid-operation:
      title: { en: Humid operation, zh-Hans: 高湿工作, zh-Hant: 高濕操作, ko: 고습 동작 }
      stress:
        hold: { temperature: 40, humidity: 90, powered: true }
    vibration:
      title: { en: Vibration, zh-Hans: 振动, zh-Hant: 振動, ko: 진동 }
      stress:
        guided:
          en: Shake at 0.5 Grms from 10 to 300 Hz, for 10 min on each of X, Y and Z.
          zh-Hans: 在 X、Y、Z 各轴以 0.5 Grms、10 至 300 Hz 振动 10 分钟。
          zh-Hant: 在 X、Y、Z 各軸以 0.5 Grms、10 至 300 Hz 振動 10 分鐘。
          ko: X, Y, Z 각 축에서 0.5 Grms, 10~300 Hz로 10분 동안 진동을 가하십시오.
    shock:
      title: { en: Shock, zh-Hans: 机械冲击, zh-Hant: 機械衝擊, ko: 충격 }
      stress:
        guided:
          en: Apply a half sine of 10 G for 11 ms, once in each direction.
          zh-Hans: 在每个方向各施加一次 10 G、11 ms 的半正弦冲击。
          zh-Hant: 在每個方向各施加一次 10 G、11 ms 的半正弦衝擊。
          ko: 각 방향으로 10 G, 11 ms의 반정현파 충격을 1회씩 가하십시오.
    altitude:
      title: { en: Altitude, zh-Hans: 低气压, zh-Hant: 低氣壓, ko: 고도 }
      stress:
        guided:
          en: Operate the panel at the pressure of 16,400 ft, and store it at that of 40,000 ft.
          zh-Hans: 在海拔 16,400 英尺的气压下运行面板，并在海拔 40,000 英尺的气压下存储。
          zh-Hant: 在海拔 16,400 英尺的氣壓下操作面板，並在海拔 40,000 英尺的氣壓下儲存。
          ko: 고도 16,400피트의 기압에서 패널을 동작시키고, 40,000피트의 기압에서 보존하십시오.
    push:
      title: { en: Push, zh-Hans: 按压, zh-Hant: 按壓, ko: 가압 }
      stress:
        guided:
          en: Push on the panel with 6 kgf.
          zh-Hans: 以 6 kgf 的力按压面板。
          zh-Hant: 以 6 kgf 的力按壓面板。
          ko: 패널을 6 kgf의 힘으로 누르십시오.
