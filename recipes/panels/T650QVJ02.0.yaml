# yaml-language-server: $schema=../../docs/schemas/panel.schema.json
# 65-inch UHD television panel with passive 3D.
model: T650QVJ02.0
maker: AUO
revision: "1.0, 2013-04-23"
active-area: { width: 1428.48, height: 803.52 }
timing: 3840x2160@30
other-timings: [1920x1080@120]
bits: 10

optics:
  # In a dark room at 25 °C.
  warm-up: 45 min
  distance: 500
  # The data sheet's method says 1.2 m, and its definition 2.4 m.
  crosstalk-distance: 1200
  # Assumed: the centres of nine equal cells. The manufacturer's drawing was not available.
  point-inset: 0.16666667
  # The brightest point divided by the dimmest, so it has an upper limit.
  uniformity: max-over-min
  # The mean of the 20 transitions among 0, 25, 50, 75 and 100 % of luminance.
  response: five-levels

# A check with only typ is measured and reported, but not judged.
limits:
  luminance: { min: 360, typ: 450 }
  contrast: { min: 3200, typ: 4000 }
  uniformity: { max: 1.3 }
  # The data sheet does not limit gamma. A factory can add an internal limit: see ../limits/example-plant.yaml.
  white-x: { typ: 0.280, tolerance: 0.03 }
  white-y: { typ: 0.290, tolerance: 0.03 }
  red-x: { typ: 0.640, tolerance: 0.03 }
  red-y: { typ: 0.330, tolerance: 0.03 }
  green-x: { typ: 0.300, tolerance: 0.03 }
  green-y: { typ: 0.600, tolerance: 0.03 }
  blue-x: { typ: 0.150, tolerance: 0.03 }
  blue-y: { typ: 0.050, tolerance: 0.03 }
  ntsc: { typ: 72 }
  response-time: { typ: 5.5 }
  viewing-angle: { typ: 89 }
  3d-luminance: { typ: 180 }
  3d-crosstalk: { typ: 1, max: 3 }
  # Up plus down, while crosstalk is at most 10 %.
  3d-viewing-angle: { min: 12, typ: 16 }

power:
  logic:
    volts: { min: 10.8, typ: 12, max: 13.2, absolute-max: 14 }
    # The max is for the manufacturer's highest-load pattern, which the data sheet does not define.
    amps: { typ: 1.8, max: 3.7 }
    inrush: 5
    amps-by-pattern:
      white: { typ: 1.8 }
  backlight:
    volts: { min: 22.8, typ: 24, max: 25.2 }
    amps: { typ: 7.23, max: 7.77 }
    inrush: 16.3
  enable: { when-open: lit, after-power: 450 ms, status: true }
  sequence:
    # A serial link cannot guarantee the maximum. The delay is measured, and the run records it if it is too long.
    logic-to-signal: { min: 0.1 ms, max: 50 ms }
    signal-to-backlight: { min: 2000 ms }
    backlight-off-to-signal-off: { min: 0 ms }
    off-time: { min: 500 ms }

# Condensation is never allowed.
ratings:
  operating: { temperature: { min: 0, max: 50 }, humidity: { min: 10, max: 90 } }
  storage: { temperature: { min: -20, max: 60 }, humidity: { min: 10, max: 90 } }
  wet-bulb-max: 39
  surface-max: 65

# The label's format is in a drawing that was not available. The data sheet gives no life, and no image-sticking times.

reliability:
  samples: 3
  tests:
    hot-storage:
      title: { en: "Hot, humid storage", zh-Hans: 高温高湿存储, zh-Hant: 高溫高濕儲存, ko: 고온 고습 보존 }
      stress:
        hold: { temperature: 60, humidity: 75, powered: false, for: 300 h }
      overstress:
        en: The data sheet specifies this storage test at 60 °C and 75 %, which exceeds its own wet-bulb rating of 39 °C.
        zh-Hans: 规格书规定此存储试验在 60 °C、75 % 下进行，超过其自身的湿球温度额定值 39 °C。
        zh-Hant: 規格書規定此儲存試驗在 60 °C、75 % 下進行，超過其本身的濕球溫度額定值 39 °C。
        ko: 데이터시트는 이 보존 시험을 60 °C, 75 %로 규정하며, 이는 자체 습구 온도 정격 39 °C를 초과합니다.
    cold-storage:
      title: { en: Cold storage, zh-Hans: 低温存储, zh-Hant: 低溫儲存, ko: 저온 보존 }
      stress:
        hold: { temperature: -20, powered: false, for: 300 h }
    hot-operation:
      title: { en: Hot operation, zh-Hans: 高温工作, zh-Hant: 高溫操作, ko: 고온 동작 }
      stress:
        hold: { temperature: 50, powered: true, for: 300 h }
    cold-operation:
      title: { en: Cold operation, zh-Hans: 低温工作, zh-Hant: 低溫操作, ko: 저온 동작 }
      stress:
        hold: { temperature: -10, powered: true, for: 300 h }
      overstress:
        en: The data sheet specifies this operation test at -10 °C, which is below its own rating of 0 °C.
        zh-Hans: 规格书规定此工作试验在 -10 °C 下进行，低于其自身的额定值 0 °C。
        zh-Hant: 規格書規定此操作試驗在 -10 °C 下進行，低於其本身的額定值 0 °C。
        ko: 데이터시트는 이 동작 시험을 -10 °C로 규정하며, 이는 자체 정격 0 °C보다 낮습니다.
    vibration:
      title: { en: "Vibration, in carton", zh-Hans: 包装振动, zh-Hant: 包裝振動, ko: 포장 진동 }
      stress:
        guided:
          en: Shake a carton of 5 at random, 1.04 Grms from 2 to 200 Hz, for 20 min on each of X, Y and Z.
          zh-Hans: 对装有 5 片面板的纸箱施加 1.04 Grms、2 至 200 Hz 的随机振动，X、Y、Z 各轴 20 分钟。
          zh-Hant: 對裝有 5 片面板的紙箱施加 1.04 Grms、2 至 200 Hz 的隨機振動，X、Y、Z 各軸 20 分鐘。
          ko: 패널 5장이 든 박스에 1.04 Grms, 2~200 Hz의 랜덤 진동을 X, Y, Z 각 축에서 20분 동안 가하십시오.
    drop:
      title: { en: "Drop, in carton", zh-Hans: 包装跌落, zh-Hant: 包裝落下, ko: 포장 낙하 }
      stress:
        guided:
          en: Drop a carton of 5 flat on its bottom from 25.4 cm, twice.
          zh-Hans: 将装有 5 片面板的纸箱底面朝下，从 25.4 cm 高处平落 2 次。
          zh-Hant: 將裝有 5 片面板的紙箱底面朝下，從 25.4 cm 高處平落 2 次。
          ko: 패널 5장이 든 박스를 25.4 cm 높이에서 바닥면으로 2회 낙하시키십시오.
