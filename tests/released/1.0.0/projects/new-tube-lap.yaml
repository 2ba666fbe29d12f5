# One tube bonded inside another. Build it with: calcreport build THIS-FILE
format: 1
project: {title: My project, units: SI}
calcs:
  - id: A1
    title: Spigot in a drive tube
    type: tube-lap
    model: shear-lag         # or average
    design_factor: 2
    overlap: 35 mm           # or auto
    adhesive: {G: 500 MPa, shear_strength: 25 MPa}   # the clearance between the tubes is its thickness
    inner: {material: 1018 CD, inside_diameter: 34 mm, outside_diameter: 40 mm}   # no inside_diameter: a solid bar
    outer: {material: 1018 CD, inside_diameter: 40.4 mm, outside_diameter: 45 mm}
    loads:
      - {name: service, P: 4 kN, T: 300 N*m}
