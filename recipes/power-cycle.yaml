# yaml-language-server: $schema=../docs/schemas/recipe.schema.json
name: power-cycle
title: { en: Power cycle test, zh-Hans: 通断电循环测试, zh-Hant: 開關機循環測試, ko: 전원 On/Off 반복 시험 }
description: 100 power cycles with the model's power sequence. The currents are judged in each cycle.

steps:
  - power-cycle: { times: 100, on-for: 30 s, off-for: 10 s }
