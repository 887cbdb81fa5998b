# After this route is released, a panel of these models must pass each stage, in order.
name: my-route
title: Describe the purpose in one line
panels: [MODEL]

stages:
  # A stage can run on any station that can run its recipe. To allow only some stations, add stations: [id, id].
  - { recipe: burn-in-4h }
  # After its last attempt, a failing panel is put on hold for an engineer.
  - { recipe: optical-quick, max-attempts: 2 }
