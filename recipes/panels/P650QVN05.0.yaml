# yaml-language-server: $schema=../../docs/schemas/panel.schema.json
model: P650QVN05.0
maker: AUO
revision: "2.0, 2020-12-22"
active-area: { width: 1428.48, height: 803.52 }
timing: 3840x2160@60
bits: 10

optics:
  warm-up: 45 min
  distance: 500
  # Assumed: the centres of nine equal cells. The maker's drawing was not available.
  point-inset: 0.16666667
  uniformity: max-over-min

limits:
  luminance: { min: 400, typ: 500 }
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

power:
  logic:
    volts: { min: 10.8, typ: 12, max: 13.2, absolute-max: 14 }
    amps: { typ: 3.1, max: 3.72 }
  backlight:
    volts: { min: 22.8, typ: 24, max: 25.2 }
    amps: { typ: 9, max: 10.8 }
  sequence:
    logic-to-signal: { min: 40 ms }
    signal-to-backlight: { min: 640 ms }
    backlight-off-to-signal-off: { min: 0 ms }
    off-time: { min: 1000 ms }

ratings:
  operating: { temperature: { min: 0, max: 50 }, humidity: { min: 10, max: 90 } }
  storage: { temperature: { min: -20, max: 60 }, humidity: { min: 10, max: 90 } }
  wet-bulb-max: 39
  surface-max: 65

image-sticking: { longest-still: 5 min, moving: 10 s }
