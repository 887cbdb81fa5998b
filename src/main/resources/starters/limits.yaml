# A min or max tightens the manufacturer's limit, or adds one.
# guard is the guard band: a passing value nearer than this to a limit is marked marginal.
plant: My plant

panels:
  MODEL:
    contrast: { guard: 100 }
