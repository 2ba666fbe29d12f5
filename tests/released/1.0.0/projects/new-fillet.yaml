# A bracket standing on a column. Build it with: calcreport build THIS-FILE
format: 1
project:
  title: My project
  number: 001
  units: SI                  # or US; inputs may mix the two
revisions:                   # the last one is current; status is draft, review or final
  - {rev: A, date: 2026-03-02, status: draft, description: First issue, prepared: AB}
calcs:
  - id: W1
    title: Bracket to column
    type: fillet
    # conventional, allowable, aisc360-lrfd, aisc360-asd, en1993-directional or en1993-simplified
    method: conventional
    design_factor: 2
    electrode: E70XX
    welds:
      size: 6 mm             # the leg, or auto
      pattern: two-vertical  # line, two-vertical, two-horizontal, L, C, U, inverted-U, box, T, I, circle
      b: 12 mm               # along x, to the right
      d: 150 mm              # along y, up
    attachment:
      material: A36          # `calcreport materials` lists the names
      axis: z                # z stands out of the weld plane; x or y laps onto it
      section: {shape: rectangle, width: 150 mm, thickness: 12 mm}
    support: {material: A36, thickness: 12 mm}
    loads:                   # Fx, Fy, Fz, Mx, My, Mz; x and y of `at` default to the welds' centroid
      - {name: service, Fy: -25 kN, at: {z: 120 mm}}
