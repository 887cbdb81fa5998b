# The ports are those of `ninepoint simulate --out /tmp/my-bench`. Replace them when you connect real instruments.
id: my-bench
instruments:
  meter:
    driver: topcon-sr3
    port: /tmp/my-bench/ports/simulated-meter
    floor: 0.005  # the lowest luminance that the meter can measure, in cd/m²
  generator:
    driver: astro-vg
    port: /tmp/my-bench/ports/simulated-generator
    timings: { "1920x1080@60": 3 }  # the generator's program number for the panel's timing
  stage:
    driver: grbl
    port: /tmp/my-bench/ports/simulated-stage
    centre: { x: -800, y: -500 }  # the position at which the meter sees the panel's centre, in mm
  logic-supply: { driver: tdk-genesys, port: /tmp/my-bench/ports/simulated-supply, address: 1 }
  backlight-supply: { driver: tdk-genesys, port: /tmp/my-bench/ports/simulated-supply-backlight, address: 1 }

slots:
  - { id: "1", logic: { supply: logic-supply }, backlight: { supply: backlight-supply } }
