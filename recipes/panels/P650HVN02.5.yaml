# yaml-language-server: $schema=../../docs/schemas/panel.schema.json
# 65-inch full-HD public display. Its data sheet states no revision.
model: P650HVN02.5
maker: AUO
active-area: { width: 1428.48, height: 803.52 }
timing: 1920x1080@60
bits: 10

optics:
  # In a dark room at 25 °C.
  warm-up: 45 min
  distance: 500
  # Assumed: the centres of nine equal cells. The manufacturer's drawing was not available.
  point-inset: 0.16666667
  # The brightest point divided by the dimmest, so it has an upper limit.
  uniformity: max-over-min
  # The mean of the 20 transitions among 0, 25, 50, 75 and 100 % of luminance.
  response: five-levels

# A check with only typ is measured and reported, but not judged.
limits:
  luminance: { min: 560, typ: 700 }
  contrast: { min: 3200, typ: 4000 }
  uniformity: { max: 1.33 }
  # The data sheet does not limit gamma. A factory can add an internal limit: see ../limits/example-plant.yaml.
  white-x: { typ: 0.280, tolerance: 0.03 }
  white-y: { typ: 0.290, tolerance: 0.03 }
  red-x: { typ: 0.630, tolerance: 0.03 }
  red-y: { typ: 0.330, tolerance: 0.03 }
  green-x: { typ: 0.320, tolerance: 0.03 }
  green-y: { typ: 0.620, tolerance: 0.03 }
  blue-x: { typ: 0.150, tolerance: 0.03 }
  blue-y: { typ: 0.040, tolerance: 0.03 }
  ntsc: { typ: 72 }
  response-time: { typ: 6.5 }
  viewing-angle: { typ: 89 }

power:
  logic:
    volts: { min: 10.8, typ: 12, max: 13.2, absolute-max: 14 }
    amps: { typ: 0.58, max: 1.1 }
    inrush: 7.5
    amps-by-pattern:
      white: { typ: 0.58, max: 1.1 }
  backlight:
    volts: { min: 22.8, typ: 24, max: 25.2 }
    amps: { typ: 8.6, max: 9 }
    inrush: 16
  enable: { when-open: lit, after-power: 750 ms, status: true }
  sequence:
    # A serial link cannot guarantee the maximum. The delay is measured, and the run records it if it is too long.
    logic-to-signal: { min: 0.1 ms, max: 50 ms }
    signal-to-backlight: { min: 450 ms }
    backlight-off-to-signal-off: { min: 0 ms }
    off-time: { min: 500 ms }

# Condensation is never allowed.
ratings:
  operating: { temperature: { min: 0, max: 50 }, humidity: { min: 10, max: 90 } }
  storage: { temperature: { min: -20, max: 60 }, humidity: { min: 10, max: 90 } }
  wet-bulb-max: 39
  surface-max: 65

label:
  pattern: '[A-Za-z0-9]{12}-[A-Za-z0-9]{4}'
  description:
    en: 12 letters or digits, a dash, then 4 more
    zh-Hans: 12 位字母或数字、一个短横线，再加 4 位
    zh-Hant: 12 碼字母或數字、一個連字號，再加 4 碼
    ko: 영문자 또는 숫자 12자리, 하이픈, 그 뒤에 4자리

# The data sheet asks for a moving picture from time to time. Assumed: the times of the P650QVN05.0.
image-sticking: { longest-still: 5 min, moving: 10 s, daily-use: 20 h }

life-hours: { min: 50000 }

reliability:
  samples: 3
  tests:
    hot-storage:
      title: { en: Hot storage, zh-Hans: 高温存储, zh-Hant: 高溫儲存, ko: 고온 보존 }
      stress:
        hold: { temperature: 60, powered: false, for: 500 h }
    cold-storage:
      title: { en: Cold storage, zh-Hans: 低温存储, zh-Hant: 低溫儲存, ko: 저온 보존 }
      stress:
        hold: { temperature: -20, powered: false, for: 500 h }
    hot-operation:
      title: { en: Hot operation, zh-Hans: 高温工作, zh-Hant: 高溫操作, ko: 고온 동작 }
      stress:
        hold: { temperature: 50, powered: true, for: 500 h }
    cold-operation:
      title: { en: Cold operation, zh-Hans: 低温工作, zh-Hant: 低溫操作, ko: 저온 동작 }
      stress:
        hold: { temperature: -5, powered: true, for: 500 h }
      overstress:
        en: The data sheet specifies this operation test at -5 °C, which is below its own rating of 0 °C.
        zh-Hans: 规格书规定此工作试验在 -5 °C 下进行，低于其自身的额定值 0 °C。
        zh-Hant: 規格書規定此操作試驗在 -5 °C 下進行，低於其本身的額定值 0 °C。
        ko: 데이터시트는 이 동작 시험을 -5 °C로 규정하며, 이는 자체 정격 0 °C보다 낮습니다.
    vibration:
      title: { en: "Vibration, in carton", zh-Hans: 包装振动, zh-Hant: 包裝振動, ko: 포장 진동 }
      stress:
        guided:
          en: Shake one packed carton at random, 1.05 Grms from 10 to 200 Hz, for 10 min on each of X, Y and Z.
          zh-Hans: 对一个已包装的纸箱施加 1.05 Grms、10 至 200 Hz 的随机振动，X、Y、Z 各轴 10 分钟。
          zh-Hant: 對一個已包裝的紙箱施加 1.05 Grms、10 至 200 Hz 的隨機振動，X、Y、Z 各軸 10 分鐘。
          ko: 포장 박스 1개에 1.05 Grms, 10~200 Hz의 랜덤 진동을 X, Y, Z 각 축에서 10분 동안 가하십시오.
    drop:
      title: { en: "Drop, in carton", zh-Hans: 包装跌落, zh-Hant: 包裝落下, ko: 포장 낙하 }
      stress:
        guided:
          en: Drop the packed carton flat on its bottom from 25.4 cm, twice.
          zh-Hans: 将已包装的纸箱底面朝下，从 25.4 cm 高处平落 2 次。
          zh-Hant: 將已包裝的紙箱底面朝下，從 25.4 cm 高處平落 2 次。
          ko: 포장 박스를 25.4 cm 높이에서 바닥면으로 2회 낙하시키십시오.
