# An example of a plant's own limits. None of these figures is a maker's, and they apply only when asked for:
#   ./ninepoint score --panel LC650EGY --limits example-plant readings.csv
# A min or max tightens the maker's limit or adds one. A pass nearer to a limit than its guard is marked marginal.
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
