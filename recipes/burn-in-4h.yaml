# yaml-language-server: $schema=../docs/schemas/recipe.schema.json
name: burn-in-4h
title: { en: 4-hour burn-in, zh-Hans: 老化 4 小时, zh-Hant: 老化 4 小時, ko: 에이징 4시간 }
description: A 4-hour burn-in (aging) with changing patterns. The currents are monitored.

# After a longer interruption, an operator decides whether the soak continues.
longest-gap: 30 min

steps:
  - soak:
      for: 4 h
      patterns: [white, red, green, blue, black]
      dwell: 1 min
      sample-every: 10 s
      # Reported if a meter can reach the slot.
      luminance-every: 30 min
