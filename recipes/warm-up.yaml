# yaml-language-server: $schema=../docs/schemas/recipe.schema.json
name: warm-up
title: { en: Warm-up, zh-Hans: 预热, zh-Hant: 暖機, ko: 예열 }
description: The data sheet's warm-up in a rack, for a panel that is then measured on a bench.

steps:
  # With hold: true, a warm panel stays lit until an operator asks for it.
  - warm-up: { for-transfer: true }
