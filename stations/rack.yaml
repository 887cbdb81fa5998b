# yaml-language-server: $schema=../docs/schemas/station.schema.json
# A burn-in rack of four slots. One generator feeds them all through a splitter, so they take one timing at a time.
# Every address and id here is an example.
id: rack-a
instruments:
  generator: { driver: murideo-seven-g, port: /dev/ttyUSB0, timings: { "3840x2160@60": 34, "3840x2160@30": 28, "1920x1080@60": 20 } }
  # Four-channel supplies behind a serial device server.
  logic:     { driver: scpi-supply, port: "tcp://192.0.2.10:4001" }
  backlight: { driver: scpi-supply, port: "tcp://192.0.2.10:4002" }

# Each rail has its own channel, so that one panel can be judged and cut off alone.
slots:
  - { id: A1, logic: { supply: logic, channel: 1 }, backlight: { supply: backlight, channel: 1 } }
  - { id: A2, logic: { supply: logic, channel: 2 }, backlight: { supply: backlight, channel: 2 } }
  - { id: A3, logic: { supply: logic, channel: 3 }, backlight: { supply: backlight, channel: 3 } }
  - { id: A4, logic: { supply: logic, channel: 4 }, backlight: { supply: backlight, channel: 4 } }
