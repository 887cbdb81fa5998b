# An invented 32-inch panel for the tutorial. Copy your own values from your data sheet.
model: MY-320
maker: Example Displays
active-area: { width: 698.4, height: 392.85 }  # mm
timing: 1920x1080@60
bits: 8

optics:
  warm-up: 20 min
  uniformity: min-over-max  # the dimmest of nine points divided by the brightest, in %

limits:
  luminance: { min: 280, typ: 350 }  # cd/m²
  contrast: { min: 2000, typ: 3000 }
  uniformity: { min: 70, typ: 80 }
  white-x: { typ: 0.280, tolerance: 0.03 }
  white-y: { typ: 0.290, tolerance: 0.03 }

power:
  logic:
    volts: { min: 10.8, typ: 12, max: 13.2 }
    amps: { typ: 0.4, max: 0.6 }
    inrush: 3
  backlight:
    volts: { min: 22.8, typ: 24, max: 25.2 }
    amps: { typ: 1.6, max: 1.9 }
    inrush: 4
  sequence:
    logic-to-signal: { min: 50 ms }
    signal-to-backlight: { min: 500 ms }
    backlight-off-to-signal-off: { min: 100 ms }
    off-time: { min: 1 s }

ratings:
  operating: { temperature: { min: 0, max: 50 }, humidity: { min: 10, max: 90 } }
  storage: { temperature: { min: -20, max: 60 }, humidity: { min: 10, max: 90 } }
  surface-max: 65
