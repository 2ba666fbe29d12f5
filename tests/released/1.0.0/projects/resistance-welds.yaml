format: 1
project:
  title: Control cabinet, resistance welds
  number: 26-131
  units: SI
  description: Spot and seam welds in the sheet-steel body of a wall-mounted control cabinet, under service loads.
revisions:
  - {rev: A, date: 2026-04-14, status: review, description: First issue, prepared: AB, checked: CD}
materials:
  body sheet: {name: AISI 1010 HR}
calcs:
  - id: S1
    title: Hanging strap to back panel
    type: spot
    design_factor: 3
    count: auto
    diameter: 6 mm
    sheets: [{material: body sheet, thickness: 1.2 mm}, {material: body sheet, thickness: 2 mm}]
    loads: [{name: full cabinet, V: 3.6 kN}]

  - id: S2
    title: Shelf bracket to side panel
    type: spot
    design_factor: 3
    diameter: 5.8 mm
    points: [[0, 0], [40 mm, 0], [0, 45 mm], [40 mm, 45 mm], [0, 90 mm], [40 mm, 90 mm]]
    sheets: {material: body sheet, thickness: 1.5 mm}
    loads:
      - {name: transformer, Fy: -1.1 kN, at: {x: 160 mm}}
      - {name: handling, Fx: 0.6 kN, Fy: -0.8 kN, at: {x: 160 mm, y: 90 mm}}

  - id: S3
    title: Lifting lug between two skins
    type: spot
    description: The strength is the lowest of ten shear tests on production coupons.
    design_factor: 4
    count: 3
    diameter: 6.5 mm
    tested_strength: 11 kN
    sheets: [{thickness: 1.5 mm}, {thickness: 3 mm}, {thickness: 1.5 mm}]
    loads: [{name: lifting, V: 7 kN}]

  - id: S4
    title: Roof to side panel
    type: seam
    design_factor: 3
    width: 5 mm
    length: 250 mm
    direction: across
    sheets: [{material: body sheet, thickness: 1.2 mm}, {material: body sheet, thickness: 1.5 mm}]
    loads: [{name: lifting, V: 14 kN}]
