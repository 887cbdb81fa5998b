# yaml-language-server: $schema=../../docs/schemas/panel.schema.json
# 65-inch UHD public display.
model: P650QVN05.0
maker: AUO
revision: "2.0, 2020-12-22"
active-area: { width: 1428.48, height: 803.52 }
timing: 3840x2160@60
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
  luminance: { min: 400, typ: 500 }
  # A typical black is 500 / 4000 = 0.125 cd/m², which is near the floor of some meters.
  contrast: { min: 3200, typ: 4000 }
  uniformity: { max: 1.33 }
  gamma: { min: 1.9, typ: 2.2, max: 2.5 }
  white-x: { typ: 0.280, tolerance: 0.03 }
  white-y: { typ: 0.290, tolerance: 0.03 }
  red-x: { typ: 0.640, tolerance: 0.03 }
  red-y: { typ: 0.332, tolerance: 0.03 }
  green-x: { typ: 0.306, tolerance: 0.03 }
  green-y: { typ: 0.615, tolerance: 0.03 }
  blue-x: { typ: 0.153, tolerance: 0.03 }
  blue-y: { typ: 0.061, tolerance: 0.03 }
  ntsc: { typ: 72 }
  response-time: { typ: 8, max: 16 }
  viewing-angle: { typ: 89 }

power:
  logic:
    volts: { min: 10.8, typ: 12, max: 13.2, absolute-max: 14 }
    amps: { typ: 3.1, max: 3.72 }
    inrush: 2.2
    amps-by-pattern:
      black: { typ: 1.11, max: 1.33 }
      white: { typ: 3.1, max: 3.72 }
      # Horizontal stripes. Their width is in a drawing that was not available.
      h-stripe: { typ: 2.38, max: 2.86 }
  backlight:
    volts: { min: 22.8, typ: 24, max: 25.2 }
    amps: { typ: 9, max: 10.8 }
    inrush: 13
  enable: { when-open: lit, after-power: 450 ms, status: true }
  sequence:
    logic-to-signal: { min: 40 ms }
    signal-to-backlight: { min: 640 ms }
    backlight-off-to-signal-off: { min: 0 ms }
    off-time: { min: 1000 ms }

# Condensation is never allowed.
ratings:
  operating: { temperature: { min: 0, max: 50 }, humidity: { min: 10, max: 90 } }
  storage: { temperature: { min: -20, max: 60 }, humidity: { min: 10, max: 90 } }
  wet-bulb-max: 39
  surface-max: 65

label:
  pattern: '[A-Za-z0-9]{12}-[A-Za-z0-9]{6}'
  description:
    en: 12 letters or digits, a dash, then 6 more
    zh-Hans: 12 位字母或数字、一个短横线，再加 6 位
    zh-Hant: 12 碼字母或數字、一個連字號，再加 6 碼
    ko: 영문자 또는 숫자 12자리, 하이픈, 그 뒤에 6자리

image-sticking: { longest-still: 5 min, moving: 10 s }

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
        hold: { temperature: -10, powered: true, for: 500 h }
      overstress:
        en: The data sheet specifies this operation test at -10 °C, which is below its own rating of 0 °C.
        zh-Hans: 规格书规定此工作试验在 -10 °C 下进行，低于其自身的额定值 0 °C。
        zh-Hant: 規格書規定此操作試驗在 -10 °C 下進行，低於其本身的額定值 0 °C。
        ko: 데이터시트는 이 동작 시험을 -10 °C로 규정하며, 이는 자체 정격 0 °C보다 낮습니다.
    vibration:
      title: { en: "Vibration, in carton", zh-Hans: 包装振动, zh-Hant: 包裝振動, ko: 포장 진동 }
      stress:
        guided:
          en: Shake one packed carton at random, 1.04 Grms from 2 to 200 Hz, for 20 min on each of X, Y and Z.
          zh-Hans: 对一个已包装的纸箱施加 1.04 Grms、2 至 200 Hz 的随机振动，X、Y、Z 各轴 20 分钟。
          zh-Hant: 對一個已包裝的紙箱施加 1.04 Grms、2 至 200 Hz 的隨機振動，X、Y、Z 各軸 20 分鐘。
          ko: 포장 박스 1개에 1.04 Grms, 2~200 Hz의 랜덤 진동을 X, Y, Z 각 축에서 20분 동안 가하십시오.
    drop:
      title: { en: "Drop, in carton", zh-Hans: 包装跌落, zh-Hant: 包裝落下, ko: 포장 낙하 }
      stress:
        guided:
          en: Drop the packed carton flat on its bottom from 25.4 cm, twice.
          zh-Hans: 将已包装的纸箱底面朝下，从 25.4 cm 高处平落 2 次。
          zh-Hant: 將已包裝的紙箱底面朝下，從 25.4 cm 高處平落 2 次。
          ko: 포장 박스를 25.4 cm 높이에서 바닥면으로 2회 낙하시키십시오.
