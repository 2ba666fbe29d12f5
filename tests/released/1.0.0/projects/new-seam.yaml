# A seam weld in a lap joint. Build it with: calcreport build THIS-FILE
format: 1
project:
  title: My project
  number: 001
  units: SI                      # or US; inputs may mix the two
revisions:                       # the last one is current; status is draft, review or final
  - {rev: A, date: 2026-03-02, status: draft, description: First issue, prepared: AB}
calcs:
  - id: S1
    title: Lap seam of a casing
    type: seam
    design_factor: 3
    width: 5 mm                  # of the fused zone
    length: 200 mm               # or auto
    direction: across            # how the load lies to the seam: along or across
    # tested_strength: 300 N/mm  # replaces the calculated strengths
    sheets:
      - {material: AISI 1010 HR, thickness: 1 mm}
      - {material: AISI 1010 HR, thickness: 1.2 mm}
    loads:                       # shear only
      - {name: service, V: 9 kN}
