# yaml-language-server: $schema=../docs/schemas/station.schema.json
# A climate chamber for the reliability tests, with three samples of a small panel. Every port and name here is an example.
id: chamber-a
instruments:
  chamber:   { driver: espec, port: /dev/ttyUSB0 }
  generator: { driver: quantum-data, port: /dev/ttyUSB1, timings: { "640x480@60": vga_m3 } }
  supply-1:  { driver: rigol-dp800, port: /dev/ttyUSB2 }
  supply-2:  { driver: rigol-dp800, port: /dev/ttyUSB3 }
  supply-3:  { driver: rigol-dp800, port: /dev/ttyUSB4 }

# Set this only if the fixture connects a slot's signal after its logic supply is on, and disconnects it first.
# The P0650VGF2MA30 must not get a signal while it is powered off, so it can share a generator only with this setting.
signal-follows-logic: true

slots:
  - { id: "1", logic: { supply: supply-1, channel: 1 }, backlight: { supply: supply-1, channel: 2 } }
  - { id: "2", logic: { supply: supply-2, channel: 1 }, backlight: { supply: supply-2, channel: 2 } }
  - { id: "3", logic: { supply: supply-3, channel: 1 }, backlight: { supply: supply-3, channel: 2 } }
