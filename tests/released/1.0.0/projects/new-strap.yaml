# Two plates spliced by bonded straps. Build it with: calcreport build THIS-FILE
format: 1
project: {title: My project, units: SI}
calcs:
  - id: A1
    title: Rail splice
    type: strap
    straps: double           # or single
    model: shear-lag         # or average, hart-smith
    design_factor: 2
    width: 50 mm
    length: 85 mm            # of each strap; or give the overlap on each plate, which may be auto
    gap: 5 mm
    adhesive: {thickness: 0.25 mm, G: 700 MPa, E: 1850 MPa, shear_strength: 28 MPa, tensile_strength: 40 MPa}
    inner: {thickness: 4 mm, material: S275}   # the plates
    outer: {thickness: 2 mm, material: S275}   # one strap
    loads:
      - {name: service, P: 14 kN}
