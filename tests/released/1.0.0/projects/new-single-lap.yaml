# A bonded single lap. Build it with: calcreport build THIS-FILE
format: 1
project: {title: My project, units: SI}
calcs:
  - id: A1
    title: Panel seam
    type: single-lap
    model: goland-reissner   # or average, twice-average, shear-lag
    design_factor: 2
    width: 100 mm
    overlap: 25 mm           # or auto
    # Your tested values, or a name from `calcreport materials`. For a brazed lap, give `filler` instead.
    adhesive: {thickness: 0.4 mm, G: 190 MPa, E: 490 MPa, shear_strength: 14 MPa, tensile_strength: 18 MPa}
    adherend: {thickness: 1.5 mm, E: 70 GPa, nu: 0.33, Sy: 240 MPa}   # or upper and lower, if they differ
    loads:
      - {name: service, P: 3.5 kN}
