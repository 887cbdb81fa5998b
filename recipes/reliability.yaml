# yaml-language-server: $schema=../docs/schemas/recipe.schema.json
name: reliability
title: { en: Reliability test, zh-Hans: 可靠性试验, zh-Hant: 可靠度試驗, ko: 신뢰성 시험 }
description: Any one of the data sheet's reliability tests. Its conditions come from the panel's file.

longest-gap: 2 h

campaign:
  optics: optical
  # Only the read points within a steady test's duration apply.
  read-points: [168 h]
  # The data sheets give no drift limits. These are examples: set your own.
  drift: { luminance-kept: 90, colour-shift: 0.01 }

steps:
  - reliability-test:
      sample-every: 30 s
      temperature-tolerance: 2
      humidity-tolerance: 5
      recovery: 2 h
