# yaml-language-server: $schema=../docs/schemas/recipe.schema.json
name: burn-in-4h
title: { en: "Burn-in, 4 h", zh-Hans: 老化 4 小时, zh-Hant: 老化 4 小時, ko: 에이징 4시간 }
description: Four powered hours on changing patterns, with the currents watched.

# After a longer break, a person decides whether the soak goes on.
longest-gap: 30 min

steps:
  - soak:
      for: 4 h
      patterns: [white, red, green, blue, black]
      dwell: 1 min
      sample-every: 10 s
      # Reported where a meter can reach the slot.
      luminance-every: 30 min
