# A bonded butt joint. Build it with: calcreport build THIS-FILE
format: 1
project: {title: My project, units: SI}
calcs:
  - id: A1
    title: Boss bonded end on
    type: bonded-butt
    design_factor: 4
    diameter: 30 mm          # or width and thickness
    material: S275
    adhesive: {shear_strength: 20 MPa, tensile_strength: 30 MPa}   # from butt-joint tests
    interaction: true        # also check shear and tension together
    loads:                   # P along the bar (tension positive), V across it, M bending, T about the axis
      - {name: service, P: 2 kN, V: 500 N, M: 5 N*m, T: 10 N*m}
