# A min or max tightens the manufacturer's limit, or adds one.
# A passing value within the guard band (guard) is marked marginal.
plant: My factory

panels:
  MODEL:
    contrast: { guard: 100 }
