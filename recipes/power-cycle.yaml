# yaml-language-server: $schema=../docs/schemas/recipe.schema.json
name: power-cycle
description: A hundred starts in the model's own power sequence, with the currents judged at each.

steps:
  - power-cycle: { times: 100, on-for: 30 s, off-for: 10 s }
