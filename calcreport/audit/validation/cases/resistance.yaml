format: 1
project: {title: Resistance spot and seam welds, units: SI}
materials:
  sheet: {Sy: 300 MPa}
calcs:
  - id: spots
    title: Four spots in single shear
    type: spot
    design_factor: 3
    count: 4
    diameter: 6 mm
    sheets: [{material: sheet, thickness: 1.2 mm}, {material: sheet, thickness: 2 mm}]
    loads: [{V: 4 kN}]
  - id: double-shear
    title: Four spots through three sheets
    type: spot
    design_factor: 3
    count: 4
    diameter: 6 mm
    shear_planes: 2
    sheets: [{material: sheet, thickness: 1 mm}, {material: sheet, thickness: 1.5 mm}, {material: sheet, thickness: 1 mm}]
    loads: [{V: 4 kN}]
  - id: pattern
    title: Four spots under an eccentric load
    type: spot
    design_factor: 2
    tested_strength: 4 kN
    points: [[0, 0], [60 mm, 0], [0, 80 mm], [60 mm, 80 mm]]
    loads: [{Fy: -2 kN, at: {x: 130 mm}}]
  - id: counted
    title: Number of spots chosen
    type: spot
    design_factor: 4
    count: auto
    tested_strength: 6 kN
    loads: [{V: 10 kN}]
  - id: seam
    title: Seam loaded along its length
    type: seam
    design_factor: 3
    width: 5 mm
    length: 200 mm
    sheets: {material: sheet, thickness: 1 mm}
    loads: [{V: 10 kN}]
