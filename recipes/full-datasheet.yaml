# yaml-language-server: $schema=../docs/schemas/recipe.schema.json
name: full-datasheet
title: { en: Full data sheet test, zh-Hans: 规格书全项测试, zh-Hant: 規格書全項測試, ko: 데이터시트 전 항목 검사 }
description: Every row of the data sheet that a meter, a supply and an oscilloscope can measure. It needs an operator.

# A step is skipped if the model's data sheet has no row for it.
steps:
  - warm-up: { credit-within: 2 min }
  - measure: [all, grey-table]
  - currents
  - viewing-angle
  - 3d
  - response-time
