format: 1
project: {title: Fillet and butt welds to EN 1993-1-8, units: SI}
calcs:
  - id: simplified
    title: Two side welds, simplified method, with the UK tensile strength
    type: fillet
    method: en1993-simplified
    fu: 410 MPa
    welds: {throat: 4.2 mm, pattern: two-vertical, b: 100 mm, d: 141.6 mm}
    attachment: {material: S275}
    loads: [{Fy: -150 kN}]
  - id: tee
    title: T-joint pulled to the yield load of its plate
    type: fillet
    method: en1993-directional
    end_loaded: false
    welds: {throat: 5 mm, pattern: two-horizontal, b: 1000 mm, d: 10 mm}
    attachment: {material: S235, axis: z, width_along: x, section: {shape: rectangle, width: 1000 mm, thickness: 10 mm}}
    support: {material: S235, thickness: 20 mm}
    loads: [{Fz: 2350 kN}]
  - id: normal
    title: Force normal to the throat, where the second condition governs
    type: fillet
    method: en1993-directional
    welds: {throat: 5 mm, pattern: line, d: 100 mm, side: left}
    attachment: {material: S355, thickness: 20 mm}
    loads: [{Fx: 50 kN, Fz: 50 kN}]
  - id: either-side
    title: The same force, with the side left open
    type: fillet
    method: en1993-directional
    welds: {throat: 5 mm, pattern: line, d: 100 mm}
    attachment: {material: S355, thickness: 20 mm}
    loads: [{Fx: 50 kN, Fz: 50 kN}]
  - id: long-lap
    title: Lap of 300 throats
    type: fillet
    method: en1993-simplified
    end_loaded: true
    welds: {throat: 4 mm, pattern: two-horizontal, b: 1200 mm, d: 200 mm}
    attachment: {material: S355, thickness: 20 mm}
    loads: [{Fx: 1500 kN}]
  - id: sized
    title: Throat chosen for two side welds
    type: fillet
    method: en1993-simplified
    welds: {throat: auto, pattern: two-horizontal, b: 150 mm, d: 100 mm}
    attachment: {material: S235}
    loads: [{Fx: 300 kN}]
  - id: full-butt
    title: Full-penetration butt weld in tension
    type: butt
    method: en1993-simplified
    material: S355
    throat: 20 mm
    length: 300 mm
    loads: [{P: 1500 kN}]
  - id: partial-directional
    title: Partial-penetration butt weld, directional method
    type: butt
    method: en1993-directional
    material: S235
    throat: 12 mm
    thickness: 20 mm
    length: 100 mm
    groove: {shape: V, sides: 2}
    loads: [{P: 240 kN, V: 120 kN}]
  - id: partial-simplified
    title: The same weld, simplified method
    type: butt
    method: en1993-simplified
    material: S235
    throat: 12 mm
    thickness: 20 mm
    length: 100 mm
    groove: {shape: V, sides: 2}
    loads: [{P: 240 kN, V: 120 kN}]
