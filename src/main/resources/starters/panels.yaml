# These values are only examples. Replace each one with the value from the data sheet.
model: MY-MODEL
maker: Manufacturer
revision: "1.0"
# The active area, in mm.
active-area: { width: 698.4, height: 392.85 }
timing: 1920x1080@60
bits: 8

optics:
  warm-up: 30 min
  # How far the outer points are from the edges, as a fraction of the size.
  point-inset: 0.16666667
  # max-over-min takes a max, such as 1.33. min-over-max takes a min, in %.
  uniformity: max-over-min

# For a layout other than nine points, add layout: 5, 13 or 25. The Reference tab lists points, pictures and checks.

# A check with only typ is measured and reported, but not judged.
limits:
  luminance: { min: 280, typ: 350 }
  contrast: { min: 2400, typ: 3000 }
  uniformity: { max: 1.33 }
  gamma: { min: 1.9, typ: 2.2, max: 2.5 }
  white-x: { typ: 0.280, tolerance: 0.03 }
  white-y: { typ: 0.290, tolerance: 0.03 }
  red-x: { typ: 0.640, tolerance: 0.03 }
  red-y: { typ: 0.330, tolerance: 0.03 }
  green-x: { typ: 0.300, tolerance: 0.03 }
  green-y: { typ: 0.600, tolerance: 0.03 }
  blue-x: { typ: 0.150, tolerance: 0.03 }
  blue-y: { typ: 0.060, tolerance: 0.03 }

# The supplies are set to typ. A wrong value here can destroy a panel.
power:
  logic:
    volts: { min: 10.8, typ: 12, max: 13.2 }
    amps: { typ: 0.5, max: 0.7 }
  # For bare LEDs with no driver, add drive: current.
  backlight:
    volts: { min: 22.8, typ: 24, max: 25.2 }
    amps: { typ: 1.6, max: 2 }
  sequence:
    logic-to-signal: { min: 50 ms }
    signal-to-backlight: { min: 1000 ms }
    backlight-off-to-signal-off: { min: 200 ms }
    off-time: { min: 1000 ms }

# In °C and % relative humidity.
ratings:
  operating: { temperature: { min: 0, max: 50 }, humidity: { min: 10, max: 90 } }
  storage: { temperature: { min: -20, max: 60 }, humidity: { min: 10, max: 90 } }
  surface-max: 65

# The format of its serial numbers.
# label: { pattern: 'AB[0-9]{10}', description: AB and 10 digits }
