# yaml-language-server: $schema=../docs/schemas/recipe.schema.json
name: optical-visual
title: { en: Visual and optical test, zh-Hans: 目检及光学测试, zh-Hant: 目檢及光學測試, ko: 육안 및 광학 검사 }
description: A visual inspection for dots, lines and mura, then warm-up and the optical checks.

steps:
  - inspect:
      pattern: black
      question:
        en: Is the black field free of bright dots and lines?
        zh-Hans: 黑画面是否没有亮点和线缺陷？
        zh-Hant: 黑畫面是否沒有亮點和線缺陷？
        ko: 흑색 화면에 휘점과 라인 불량이 없습니까?
      defects: [bright-dot, line, light-leak]
  - inspect:
      pattern: grey
      question:
        en: Is the grey field uniform?
        zh-Hans: 灰画面是否均匀？
        zh-Hant: 灰畫面是否均勻？
        ko: 회색 화면이 균일합니까?
      defects: [dark-dot, line, mura]
  - warm-up: { credit-within: 2 min }
  - measure: all
