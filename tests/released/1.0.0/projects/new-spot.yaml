# Spot welds in a lap joint. Build it with: calcreport build THIS-FILE
format: 1
project:
  title: My project
  number: 001
  units: SI                  # or US; inputs may mix the two
revisions:                   # the last one is current; status is draft, review or final
  - {rev: A, date: 2026-03-02, status: draft, description: First issue, prepared: AB}
calcs:
  - id: S1
    title: Strap to panel
    type: spot
    design_factor: 3
    count: 4                 # or auto; for an eccentric load, points: [[0, 0], [40 mm, 0], ...]
    diameter: 6 mm           # of the nugget
    # tested_strength: 5 kN  # of one spot; replaces the calculated strengths
    sheets:
      - {material: AISI 1010 HR, thickness: 1.2 mm}
      - {material: AISI 1010 HR, thickness: 2 mm}
    loads:                   # shear only: V with count; Fx, Fy, Mz and at with points
      - {name: service, V: 2.5 kN}
