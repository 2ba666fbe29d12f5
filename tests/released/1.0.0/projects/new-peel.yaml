# A bonded strip that is peeled. Build it with: calcreport build THIS-FILE
format: 1
project: {title: My project, units: SI}
calcs:
  - id: A1
    title: Trim strip
    type: peel
    design_factor: 3
    width: 40 mm
    angle: 90 deg
    adhesive: {peel_strength: 8 kN/m}   # tested at this angle; or a name from `calcreport materials`
    loads:
      - {name: service, P: 80 N}
