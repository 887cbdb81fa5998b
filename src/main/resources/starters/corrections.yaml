# Match meters, on a station's Instruments page, creates this file. Write it manually only for a reference meter that has no driver.
name: my-correction
panel: MODEL
reference: { model: CS-2000, serial: "0000001" }
meters:
  # As doctor prints it.
  - model: CA-P427
    serial: "00000001"
    # Both meters read the same spot of a warm golden sample. These numbers are only examples.
    colours:
      white:
        reference: { lv: 500.0, x: 0.2800, y: 0.2900 }
        meter:     { lv: 507.5, x: 0.2824, y: 0.2889 }
      red:
        reference: { lv: 96.0, x: 0.6400, y: 0.3300 }
        meter:     { lv: 96.9, x: 0.6432, y: 0.3281 }
      green:
        reference: { lv: 352.0, x: 0.3000, y: 0.6000 }
        meter:     { lv: 357.8, x: 0.3035, y: 0.5978 }
      blue:
        reference: { lv: 52.0, x: 0.1500, y: 0.0600 }
        meter:     { lv: 52.8, x: 0.1508, y: 0.0594 }
