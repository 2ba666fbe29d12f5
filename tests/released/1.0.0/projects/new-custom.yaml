# Your own calculation: inputs, steps and checks. Build it with: calcreport build FILE
format: 1
project:
  title: Lifting lug
  units: SI                      # or US; inputs may mix both

calcs:
  - id: C1
    title: Lug plate at the pin
    type: custom
    inputs:                      # every quantity has its unit; symbols are case-sensitive
      P: {value: 40 kN, title: Sling load}
      d: {value: 25 mm, title: Pin diameter}
      t: {value: 12 mm, title: Plate thickness}
      a: {value: 35 mm, title: From the hole to the end of the plate}
      S_y: {value: 355 MPa, title: Yield strength, source: Mill certificate}
      n_d: {value: 2, title: Design factor}
    steps:                       # + - * / **, sqrt, sin, min, max, abs, and: a if x > y else b
      - text: The pin bears on the plate over its diameter `d`.
      - formula: sigma_b = P / (d * t)
        title: Bearing stress
        unit: MPa                # optional
      - formula: tau = P / (2 * a * t)
        title: Shear on the two planes behind the pin
    checks:                      # each passes while demand / capacity is at most 1
      - {id: bearing, title: Bearing, demand: sigma_b, capacity: S_y / n_d}
      - {id: tear-out, title: Tear-out, demand: tau, capacity: 0.577 * S_y / n_d}
