# yaml-language-server: $schema=../docs/schemas/station.schema.json
# A burn-in rack of four slots. One generator feeds them all through a splitter, so they take one timing at a time.
# Every port and id here is an example.
id: rack-a
instruments:
  generator: { driver: murideo-seven-g, port: /dev/ttyUSB0, timings: { "3840x2160@60": 34, "3840x2160@30": 28, "1920x1080@60": 20 } }
  # Four-channel supplies.
  logic:     { driver: scpi-supply, port: /dev/ttyUSB1 }
  backlight: { driver: scpi-supply, port: /dev/ttyUSB2 }

# Each rail has its own channel, so that one panel can be judged and cut off alone.
slots:
  - { id: A1, logic: { supply: logic, channel: 1 }, backlight: { supply: backlight, channel: 1 } }
  - { id: A2, logic: { supply: logic, channel: 2 }, backlight: { supply: backlight, channel: 2 } }
  - { id: A3, logic: { supply: logic, channel: 3 }, backlight: { supply: backlight, channel: 3 } }
  - { id: A4, logic: { supply: logic, channel: 4 }, backlight: { supply: backlight, channel: 4 } }
