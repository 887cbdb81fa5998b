# yaml-language-server: $schema=../docs/schemas/recipe.schema.json
name: optical-line
title: { en: Production optical test, zh-Hans: 量产光学测试, zh-Hant: 量產光學測試, ko: 양산 광학 검사 }
description: The checks of optical-quick for a production line. It reads the centre first, and ends at the first failure.
on-fail: stop

steps:
  - measure: all
