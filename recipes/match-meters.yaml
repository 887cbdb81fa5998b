# yaml-language-server: $schema=../docs/schemas/recipe.schema.json
name: match-meters
title: { en: Meter matching, zh-Hans: 测量仪比对, zh-Hant: 輝度計匹配, ko: 계측기 매칭 }
description: Matches a station's meters to its reference meter, on a warm golden sample. It is not counted in the yield.
steps:
  - warm-up: { credit-within: 2 min }
  - match-meters
