# An example of a factory's internal limits. These values are not from a manufacturer, and apply only when you select them:
#   ./ninepoint score --panel LC650EGY --limits example-plant readings.csv
# A min or max tightens the manufacturer's limit or adds one.
# guard is the guard band: a passing value nearer than this to a limit is marked marginal.
plant: Example plant

panels:
  P650QVN05.0:
    luminance: { guard: 10 }
    contrast: { guard: 100 }
    uniformity: { guard: 0.02 }
  T650QVJ02.0:
    luminance: { guard: 10 }
    gamma: { min: 1.9, max: 2.5 }
  LC650EGY:
    # The data sheet gives only a typical 2000 cd/m².
    luminance: { min: 1600, guard: 40 }
    uniformity: { guard: 2 }
    gamma: { min: 1.9, max: 2.5 }
  P650HVN02.5:
    luminance: { guard: 15 }
    gamma: { min: 1.9, max: 2.5 }
  P0650VGF2MA30:
    luminance: { guard: 20 }
    gamma: { min: 1.9, max: 2.5 }
