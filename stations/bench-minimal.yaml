# yaml-language-server: $schema=../docs/schemas/station.schema.json
# The minimum optical bench. With no supply, Ninepoint assumes that the panel is already powered.
id: bench-1
instruments:
  meter:     { driver: topcon-sr3, port: /dev/ttyUSB0 }
  generator: { driver: astro-vg, port: /dev/ttyUSB1, timings: { "3840x2160@60": 2286 } }
  stage:     { driver: grbl, port: /dev/ttyUSB2, centre: { x: -800, y: -500 }, require-homing: true }
