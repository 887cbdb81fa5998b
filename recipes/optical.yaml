# yaml-language-server: $schema=../docs/schemas/recipe.schema.json
name: optical
title: { en: Optical test, zh-Hans: 光学测试, zh-Hant: 光學測試, ko: 광학 검사 }
description: The data sheet's warm-up, then its optical checks.

steps:
  # The time comes from the panel's file. If a panel comes directly from burn-in, the time that it was lit there counts as warm-up.
  - warm-up: { credit-within: 2 min }
  - measure: all
