# yaml-language-server: $schema=../docs/schemas/recipe.schema.json
name: station-check
title: { en: Station check, zh-Hans: 工站点检, zh-Hant: 工作站點檢, ko: 스테이션 점검 }
description: Checks the bench on a golden sample, for the start of a shift. It is not counted in the yield.
steps:
  - station-check
  - measure: all
