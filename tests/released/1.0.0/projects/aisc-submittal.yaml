format: 1
project:
  title: Warehouse mezzanine, welded connections
  number: 26-311
  client: Sample Distribution Inc.
  location: Building 2, grids C to F
  firm: Sample Engineering
  units: US
  description: >
    The shop and field welds of a storage mezzanine and its bracing. Members, bolts and anchors are in a separate
    calculation.
  assumptions:
    - The structure is not part of a seismic force-resisting system that needs AISC 341 detailing.
    - Welding follows AWS D1.1, with low-hydrogen electrodes.
  references:
    - Drawing 26-311-S5, revision B, connection details
    - Frame analysis 26-311-A1, unfactored member forces
revisions:
  - {rev: A, date: 2026-04-06, status: review, description: First issue, prepared: AB, checked: CD}
  - {rev: B, date: 2026-04-27, status: review, description: Hoist bracket added, prepared: AB, checked: CD}
engineer: {name: Sample Engineer}
calcs:
  - id: W1
    title: Hoist bracket to column flange
    type: fillet
    method: aisc360-lrfd
    analysis: instantaneous-centre
    electrode: E70XX
    welds: {size: auto, pattern: C, b: 5 in, d: 12 in}
    attachment: {material: A572-50, axis: x, section: {shape: rectangle, width: 12 in, thickness: 1/2 in}}
    support: {material: A992, thickness: 0.64 in}
    combinations: asce7-22
    loads:
      - {action: D, Fy: -9 kip, at: {x: 13 in}}
      - {action: L, Fy: -28 kip, at: {x: 13 in}}

  - id: W2
    title: Angle brace to gusset
    type: fillet
    method: aisc360-lrfd
    electrode: E70XX
    end_loaded: true
    description: The heel and toe welds are balanced about the angle’s centroid. Only the toe weld runs along an edge.
    welds:
      size: 1/4 in
      lines:
        - {from: [0, 0], to: [10 in, 0]}
        - {from: [0, 4 in], to: [4 in, 4 in]}
    edge_lines: [2]
    attachment: {material: A36, axis: x, section: {shape: angle, depth: 4 in, width: 4 in, thickness: 3/8 in}}
    support: {material: A36, thickness: 1/2 in}
    combinations: asce7-22
    loads:
      - {action: D, Fx: 6 kip}
      - {action: L, Fx: 14 kip}
      - {action: W, Fx: 45 kip}

  - id: W3
    title: Hanger plate to beam flange
    type: fillet
    method: aisc360-lrfd
    electrode: E70XX
    directional_increase: true
    welds: {size: 1/4 in, pattern: two-vertical, b: 1/2 in, d: 8 in}
    attachment: {material: A572-50, axis: z, section: {shape: rectangle, width: 8 in, thickness: 1/2 in}}
    support: {material: A992, thickness: 0.57 in}
    combinations: asce7-22
    loads:
      - {action: D, Fy: -10 kip, Fz: 17 kip}
      - {action: L, Fy: -25 kip, Fz: 43 kip}

  - id: W4
    title: Tie plate splice
    type: butt
    method: aisc360-lrfd
    electrode: E70XX
    material: A572-50
    thickness: 1 in
    throat: 3/4 in
    length: 7 in
    groove: {shape: V, sides: 2, angle: 60 deg}
    symbol: {field: true}
    combinations: asce7-22
    loads:
      - {action: D, P: 35 kip, V: 5 kip}
      - {action: L, P: 60 kip, V: 12 kip}

  - id: W5
    title: Collector strap to beam flange
    type: plug
    method: aisc360-lrfd
    electrode: E70XX
    diameter: 13/16 in
    count: 4
    pitch: 4 in
    attachment: {material: A36, thickness: 3/8 in}
    support: {material: A992, thickness: 0.57 in}
    combinations: asce7-22
    loads:
      - {action: D, V: 4 kip}
      - {action: W, V: 45 kip}
