# yaml-language-server: $schema=../../docs/schemas/panel.schema.json
# 6.5-inch VGA industrial panel.
model: P0650VGF2MA30
maker: Tianma
revision: "2.1, 2025-02-28"
active-area: { width: 132.48, height: 99.36 }
timing: 640x480@60
bits: 8
other-bits: [6]

optics:
  # In a dark room at 25 °C. The meter's distance is in a drawing that was not available.
  warm-up: 5 min
  # The centres of nine equal cells, as the data sheet defines them.
  point-inset: 0.16666667
  # The dimmest point divided by the brightest, in %, so it has a lower limit.
  uniformity: min-over-max
  # The rise from black to white, plus the fall from white to black.
  response: on-plus-off

limits:
  luminance: { min: 990, typ: 1100 }
  contrast: { min: 500, typ: 800 }
  uniformity: { min: 72, typ: 80 }
  # The data sheet does not limit gamma. A factory can add an internal limit: see ../limits/example-plant.yaml.
  white-x: { typ: 0.304, tolerance: 0.05 }
  white-y: { typ: 0.337, tolerance: 0.05 }
  red-x: { typ: 0.591, tolerance: 0.05 }
  red-y: { typ: 0.358, tolerance: 0.05 }
  green-x: { typ: 0.292, tolerance: 0.05 }
  green-y: { typ: 0.551, tolerance: 0.05 }
  blue-x: { typ: 0.161, tolerance: 0.05 }
  blue-y: { typ: 0.150, tolerance: 0.05 }
  ntsc: { min: 40, typ: 45 }
  response-time: { typ: 25, max: 35 }
  viewing-angle: { min: 70, typ: 88 }

power:
  logic:
    volts: { min: 3.0, typ: 3.3, max: 3.6, absolute-max: 5 }
    # The max is for the manufacturer's highest-load pattern, which the data sheet does not define.
    amps: { typ: 0.095, max: 0.158 }
    inrush: 1.5
    amps-by-pattern:
      checker: { typ: 0.095 }
  # Bare LEDs, 4 strings of 50 mA. A fixed voltage would destroy them.
  backlight:
    drive: current
    volts: { typ: 15.0, max: 17.15 }
    amps: { typ: 0.2 }
  # Assumed, with extra margin: the sequence is in a drawing that was not available. The text says only
  # that the backlight waits until the picture is stable.
  sequence:
    logic-to-signal: { min: 50 ms }
    signal-to-backlight: { min: 1000 ms }
    backlight-off-to-signal-off: { min: 200 ms }
    off-time: { min: 1000 ms }
  signal-only-when-powered: true

# Condensation is never allowed.
ratings:
  operating: { temperature: { min: -30, max: 80 }, humidity: { min: 0, max: 95 } }
  storage: { temperature: { min: -30, max: 80 }, humidity: { min: 0, max: 95 } }
  humidity-by-temperature:
    - { up-to: 40, max: 95 }
    - { up-to: 50, max: 85 }
    - { up-to: 60, max: 55 }
    - { up-to: 70, max: 36 }
    - { up-to: 80, max: 24 }
  surface-max: 80

label:
  # Assumed from the data sheet's one example. It identifies a lot, not one panel.
  pattern: '[A-Z0-9]{9}'
  description:
    en: a lot number of 9 capital letters or digits, such as A55D1R19B
    zh-Hans: 由 9 位大写字母或数字组成的批号，例如 A55D1R19B
    zh-Hant: 由 9 碼大寫字母或數字組成的批號，例如 A55D1R19B
    ko: "대문자 또는 숫자 9자리의 로트 번호(예: A55D1R19B)"

# The data sheet forbids a long static picture and gives no times. Assumed: the times of the other manufacturers.
image-sticking: { longest-still: 5 min, moving: 10 s }

life-hours: { typ: 70000 }

# The number of samples is not stated.
reliability:
  recovery: 24 h
  tests:
    hot-storage:
      title: { en: Hot storage, zh-Hans: 高温存储, zh-Hant: 高溫儲存, ko: 고온 보존 }
      stress:
        hold: { temperature: 80, powered: false, for: 240 h }
    cold-storage:
      title: { en: Cold storage, zh-Hans: 低温存储, zh-Hant: 低溫儲存, ko: 저온 보존 }
      stress:
        hold: { temperature: -30, powered: false, for: 240 h }
    hot-operation:
      title: { en: Hot operation, zh-Hans: 高温工作, zh-Hant: 高溫操作, ko: 고온 동작 }
      stress:
        hold: { temperature: 80, powered: true, for: 240 h }
    cold-operation:
      title: { en: Cold operation, zh-Hans: 低温工作, zh-Hant: 低溫操作, ko: 저온 동작 }
      stress:
        hold: { temperature: -30, powered: true, for: 240 h }
    humid-operation:
      title: { en: Humid operation, zh-Hans: 高湿工作, zh-Hant: 高濕操作, ko: 고습 동작 }
      stress:
        hold: { temperature: 60, humidity: 90, powered: true, for: 240 h }
      overstress:
        en: The data sheet specifies this operation test at 60 °C and 90 %, which exceeds its own rating of 55 % at that temperature.
        zh-Hans: 规格书规定此工作试验在 60 °C、90 % 下进行，超过其自身在该温度下的额定值 55 %。
        zh-Hant: 規格書規定此操作試驗在 60 °C、90 % 下進行，超過其本身在該溫度下的額定值 55 %。
        ko: 데이터시트는 이 동작 시험을 60 °C, 90 %로 규정하며, 이는 그 온도에서의 자체 정격 55 %를 초과합니다.
    thermal-shock:
      title: { en: Thermal shock, zh-Hans: 冷热冲击, zh-Hant: 冷熱衝擊, ko: 열충격 }
      stress:
        thermal-shock: { cold: -30, hot: 80, dwell: 30 min, change: 5 min, cycles: 100 }
    vibration:
      title: { en: Vibration, zh-Hans: 振动, zh-Hant: 振動, ko: 진동 }
      stress:
        guided:
          en: Sweep the panel from 5 to 100 Hz at 19.6 m/s², 120 one-minute cycles on each of X, Y and Z. Shake a packed carton from 5 to 200 Hz for 30 min on each axis.
          zh-Hans: 以 19.6 m/s² 在 5 至 100 Hz 对面板扫频，X、Y、Z 各轴 120 次，每次 1 分钟。再以 5 至 200 Hz 振动已包装的纸箱，每轴 30 分钟。
          zh-Hant: 以 19.6 m/s² 在 5 至 100 Hz 對面板掃頻，X、Y、Z 各軸 120 次，每次 1 分鐘。再以 5 至 200 Hz 振動已包裝的紙箱，每軸 30 分鐘。
          ko: 패널을 19.6 m/s², 5~100 Hz로 X, Y, Z 각 축에서 1분 주기로 120회 스윕하십시오. 포장 박스에는 각 축에서 5~200 Hz로 30분 동안 진동을 가하십시오.
    drop:
      title: { en: "Drop, in carton", zh-Hans: 包装跌落, zh-Hant: 包裝落下, ko: 포장 낙하 }
      stress:
        guided:
          en: Drop the packed carton from 60 cm on 1 corner, 3 edges and 6 faces.
          zh-Hans: 将已包装的纸箱从 60 cm 高处跌落：1 角、3 棱、6 面。
          zh-Hant: 將已包裝的紙箱從 60 cm 高處落下：1 角、3 稜、6 面。
          ko: 포장 박스를 60 cm 높이에서 꼭짓점 1곳, 모서리 3곳, 면 6곳으로 낙하시키십시오.
    shock:
      title: { en: Shock, zh-Hans: 机械冲击, zh-Hant: 機械衝擊, ko: 충격 }
      stress:
        guided:
          en: Apply 539 m/s² for 11 ms, 5 times in each of ±X, ±Y and ±Z.
          zh-Hans: 在 ±X、±Y、±Z 各方向施加 539 m/s²、11 ms 的冲击 5 次。
          zh-Hant: 在 ±X、±Y、±Z 各方向施加 539 m/s²、11 ms 的衝擊 5 次。
          ko: ±X, ±Y, ±Z 각 방향으로 539 m/s², 11 ms의 충격을 5회씩 가하십시오.
    esd:
      title: { en: Electrostatic discharge, zh-Hans: 静电放电, zh-Hant: 靜電放電, ko: 정전기 방전 }
      stress:
        guided:
          en: Discharge ±10 kV by contact from 150 pF through 150 Ω, 10 times at each of 9 points.
          zh-Hans: 以 150 pF、150 Ω 进行 ±10 kV 接触放电，9 个点各 10 次。
          zh-Hant: 以 150 pF、150 Ω 進行 ±10 kV 接觸放電，9 個點各 10 次。
          ko: 150 pF, 150 Ω 조건에서 ±10 kV 접촉 방전을 9개 지점에 10회씩 가하십시오.
