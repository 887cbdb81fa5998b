name: my-line
title: Burn-in, then the optical test
panels: [MY-320]

stages:
  - { recipe: my-burn-in }
  - { recipe: optical-line, max-attempts: 2 }
