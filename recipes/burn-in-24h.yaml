# yaml-language-server: $schema=../docs/schemas/recipe.schema.json
name: burn-in-24h
title: { en: 24-hour burn-in, zh-Hans: 老化 24 小时, zh-Hant: 老化 24 小時, ko: 에이징 24시간 }
description: A 24-hour burn-in (aging) with changing patterns. The currents are monitored.

longest-gap: 1 h

steps:
  - soak:
      for: 24 h
      patterns: [white, red, green, blue, black]
      dwell: 1 min
      sample-every: 10 s
      luminance-every: 1 h
      # To judge those readings, on a rack whose meter reaches every slot:
      # drift: { luminance-kept: 95, colour-shift: 0.005 }
