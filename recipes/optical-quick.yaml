# yaml-language-server: $schema=../docs/schemas/recipe.schema.json
name: optical-quick
title: { en: Quick optical test, zh-Hans: 快速光学测试, zh-Hant: 快速光學測試, ko: 간이 광학 검사 }
description: The optical checks without warm-up. A cold panel reads a few percent brighter.

steps:
  - measure: all
