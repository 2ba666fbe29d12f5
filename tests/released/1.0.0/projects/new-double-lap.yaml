# A bonded double lap, with thermal stress. Build it with: calcreport build THIS-FILE
format: 1
project: {title: My project, units: SI}
calcs:
  - id: A1
    title: Steel tie between aluminium cheeks
    type: double-lap
    model: shear-lag         # or average, hart-smith
    design_factor: 1.5
    width: 60 mm
    overlap: 30 mm           # or auto
    adhesive:                # your tested values
      thickness: 0.25 mm
      G: 700 MPa
      E: 1850 MPa
      shear_strength: 28 MPa
      tensile_strength: 40 MPa
      min_temperature: -55 degC
      max_temperature: 90 degC
    inner: {thickness: 3 mm, material: S275}
    outer: {thickness: 3 mm, E: 70 GPa, nu: 0.33, alpha: 23e-6 /K, Sy: 240 MPa}   # one of the two
    stress_free_temperature: 40 degC
    service_temperature: {min: -20 degC, max: 60 degC}   # or a temperature on each load
    loads:
      - {name: service, P: 7 kN}   # the whole load
