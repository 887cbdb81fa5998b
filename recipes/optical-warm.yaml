# yaml-language-server: $schema=../docs/schemas/recipe.schema.json
name: optical-warm
title: { en: Optical test of a warm panel, zh-Hans: 已预热面板光学测试, zh-Hant: 已暖機面板光學測試, ko: 예열된 패널 광학 검사 }
description: The checks of optical-line, on a panel that arrives warm from a rack. Any other panel gets its warm-up here.
on-fail: stop

steps:
  # A route's warm-within replaces this time.
  - warm-up: { credit-within: 2 min }
  - measure: all
