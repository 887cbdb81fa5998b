name: my-recipe
description: Describe the purpose in one line.

steps:
  - warm-up
  - measure: [luminance, contrast, uniformity]
