# yaml-language-server: $schema=../docs/schemas/station.schema.json
# An optical bench with a probe fixed over each of the nine points. Every port, serial number and program number here is an example.
id: bench-3
instruments:
  # The serial numbers are checked at every connection, because the probes and their cables all look alike.
  probe-1: { driver: minolta-ca410, port: /dev/ttyACM0, point: 1, floor: 0.003, identity: { serial: "00000001" } }
  probe-2: { driver: minolta-ca410, port: /dev/ttyACM1, point: 2, floor: 0.003, identity: { serial: "00000002" } }
  probe-3: { driver: minolta-ca410, port: /dev/ttyACM2, point: 3, floor: 0.003, identity: { serial: "00000003" } }
  probe-4: { driver: minolta-ca410, port: /dev/ttyACM3, point: 4, floor: 0.003, identity: { serial: "00000004" } }
  probe-5: { driver: minolta-ca410, port: /dev/ttyACM4, point: 5, floor: 0.003, identity: { serial: "00000005" } }
  probe-6: { driver: minolta-ca410, port: /dev/ttyACM5, point: 6, floor: 0.003, identity: { serial: "00000006" } }
  probe-7: { driver: minolta-ca410, port: /dev/ttyACM6, point: 7, floor: 0.003, identity: { serial: "00000007" } }
  probe-8: { driver: minolta-ca410, port: /dev/ttyACM7, point: 8, floor: 0.003, identity: { serial: "00000008" } }
  probe-9: { driver: minolta-ca410, port: /dev/ttyACM8, point: 9, floor: 0.003, identity: { serial: "00000009" } }
  # It is connected only to match the probes.
  reference: { driver: topcon-sr3, port: /dev/ttyUSB0, reference: true }
  generator: { driver: astro-vg, port: /dev/ttyUSB1, timings: { "3840x2160@60": 2286 } }
  logic-supply: { driver: tdk-genesys, port: /dev/ttyUSB2, address: 1 }
  backlight-supply: { driver: tdk-genesys, port: /dev/ttyUSB2, address: 2 }

slots:
  - { id: "1", logic: { supply: logic-supply }, backlight: { supply: backlight-supply } }
