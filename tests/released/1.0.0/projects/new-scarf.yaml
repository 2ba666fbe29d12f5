# A bonded scarf joint. Build it with: calcreport build THIS-FILE
format: 1
project: {title: My project, units: SI}
calcs:
  - id: A1
    title: Scarf in a flat bar
    type: scarf
    design_factor: 2
    angle: 10 deg            # between the cut and the load
    width: 40 mm             # or diameter, with cut: flat or conical
    thickness: 6 mm
    material: S275
    adhesive: {shear_strength: 28 MPa, tensile_strength: 40 MPa}   # your tested values
    loads:                   # P along the bar (tension positive), M across the thickness, T about the axis
      - {name: service, P: 6 kN, M: 8 N*m}
