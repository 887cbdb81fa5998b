# yaml-language-server: $schema=../docs/schemas/station.schema.json
# An optical bench that also powers the panel. Every port, serial number and program number here is an example.
id: bench-2
instruments:
  meter:
    driver: topcon-sr3
    # A by-id name stays the same after a restart. `ninepoint doctor` lists these names.
    port: /dev/serial/by-id/usb-FTDI_USB-RS232_Cable_FT000001-if00-port0
    # Checked at every connection, so that swapped cables cannot give wrong readings that look correct.
    identity: { model: SR-3AR, serial: "00000001" }
    field: 2
    # A black darker than this gives contrast as a lower bound.
    floor: 0.1
  generator:
    driver: astro-vg
    port: /dev/serial/by-id/usb-FTDI_USB-RS232_Cable_FT000002-if00-port0
    # The numbers of the programs in your generator that have these timings.
    timings: { "3840x2160@60": 2286, "3840x2160@30": 2, "1920x1080@60": 3, "640x480@60": 4 }
    # For full-datasheet: programs that contain these pictures, or checker for the pattern in the timing's own program.
    patterns: { mosaic-8x6: checker, checker: checker, h-stripe: 11, 3d-wk: 12, 3d-kw: 13 }
  stage:
    driver: grbl
    port: /dev/serial/by-id/usb-FTDI_USB-RS232_Cable_FT000003-if00-port0
    centre: { x: -800, y: -500 }
    require-homing: true
  logic-supply:
    driver: tdk-genesys
    port: /dev/serial/by-id/usb-FTDI_USB-RS485_Cable_FT000004-if00-port0
    address: 1
  # A 65-inch backlight draws up to 16 A at 24 V: a GEN30-25 can supply it. The two supplies share one RS-485 port.
  backlight-supply:
    driver: tdk-genesys
    port: /dev/serial/by-id/usb-FTDI_USB-RS485_Cable_FT000004-if00-port0
    address: 2
  # Its watchdog controls a contactor in both supplies' outputs, so the panel is powered off if the host computer fails.
  io: { driver: modbus-io, port: /dev/serial/by-id/usb-FTDI_USB-RS485_Cable_FT000005-if00-port0, preset: icp-das, watchdog: 10 s, contactor: 0 }
  heat: { driver: modbus-io, port: /dev/serial/by-id/usb-FTDI_USB-RS485_Cable_FT000005-if00-port0, preset: icp-das-thermocouple, address: 2 }

start-button: { module: io, channel: 1 }
door: { module: io, channel: 2 }
tower-light:
  pass: { module: io, channel: 2 }
  running: { module: io, channel: 3 }
  fail: { module: io, channel: 4 }

slots:
  - id: "1"
    logic: { supply: logic-supply }
    backlight: { supply: backlight-supply }
    enable: { module: io, channel: 1 }
    # The buffer does not invert DET, and low is normal.
    status: { module: io, channel: 0, inverted: true }
    surface: { module: heat, channel: 0 }
