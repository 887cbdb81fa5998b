# yaml-language-server: $schema=../docs/schemas/station.schema.json
# A burn-in rack of four slots. One generator drives them all through a splitter, so they all use the same timing.
# Every port and id here is an example.
id: rack-a
instruments:
  generator: { driver: murideo-seven-g, port: /dev/ttyUSB0, bits: 8, timings: { "3840x2160@60": 34, "3840x2160@30": 28, "1920x1080@60": 20 } }
  # Eight supplies on one RS-485 port. A GEN30-25 can supply a 65-inch backlight.
  logic-1:     { driver: tdk-genesys, port: /dev/ttyUSB1, address: 1 }
  backlight-1: { driver: tdk-genesys, port: /dev/ttyUSB1, address: 2 }
  logic-2:     { driver: tdk-genesys, port: /dev/ttyUSB1, address: 3 }
  backlight-2: { driver: tdk-genesys, port: /dev/ttyUSB1, address: 4 }
  logic-3:     { driver: tdk-genesys, port: /dev/ttyUSB1, address: 5 }
  backlight-3: { driver: tdk-genesys, port: /dev/ttyUSB1, address: 6 }
  logic-4:     { driver: tdk-genesys, port: /dev/ttyUSB1, address: 7 }
  backlight-4: { driver: tdk-genesys, port: /dev/ttyUSB1, address: 8 }
  # Its watchdog controls the contactors in the supplies' outputs, so all panels are powered off if the host computer fails.
  io:   { driver: modbus-io, port: /dev/ttyUSB2, preset: icp-das, watchdog: 10 s, contactor: 0 }
  pins: { driver: modbus-io, port: /dev/ttyUSB2, preset: icp-das, address: 2 }
  heat: { driver: modbus-io, port: /dev/ttyUSB2, preset: icp-das-thermocouple, address: 3 }

door: { module: io, channel: 1 }

# Each rail has its own supply, so that one panel can be judged and powered off separately.
slots:
  - id: A1
    logic: { supply: logic-1 }
    backlight: { supply: backlight-1 }
    enable: { module: pins, channel: 0 }
    status: { module: pins, channel: 0, inverted: true }
    surface: { module: heat, channel: 0 }
  - id: A2
    logic: { supply: logic-2 }
    backlight: { supply: backlight-2 }
    enable: { module: pins, channel: 1 }
    status: { module: pins, channel: 1, inverted: true }
    surface: { module: heat, channel: 1 }
  - id: A3
    logic: { supply: logic-3 }
    backlight: { supply: backlight-3 }
    enable: { module: pins, channel: 2 }
    status: { module: pins, channel: 2, inverted: true }
    surface: { module: heat, channel: 2 }
  - id: A4
    logic: { supply: logic-4 }
    backlight: { supply: backlight-4 }
    enable: { module: pins, channel: 3 }
    status: { module: pins, channel: 3, inverted: true }
    surface: { module: heat, channel: 3 }
