name: my-burn-in
description: A very short burn-in (aging), for the tutorial.

steps:
  - soak: { for: 1 min, patterns: [white, red, green, blue], dwell: 15 s }
