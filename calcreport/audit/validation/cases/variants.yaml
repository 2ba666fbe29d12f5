format: 1
project: {title: "Plugs, slots and balanced fillets by their other methods", units: US}
calcs:
  - id: plug
    title: Three plugs, by ASD
    type: plug
    method: aisc360-asd
    electrode: E70XX
    diameter: 13/16 in
    count: 3
    pitch: 4 in
    attachment: {material: A36, thickness: 1/2 in}
    loads: [{V: 30 kip}]
  - id: slot
    title: One slot, by LRFD
    type: slot
    method: aisc360-lrfd
    electrode: E70XX
    width: 1 in
    length: 3 in
    attachment: {material: A572-50, thickness: 1/2 in}
    loads: [{V: 50 kip}]
  - id: balanced
    title: Side welds of a flat bar, with a design factor
    type: balanced-fillets
    method: conventional
    design_factor: 2
    electrode: {Sy: 50 ksi}
    size: 1/4 in
    spacing: 3 in
    increment: 1/4 in
    attachment: {material: {Sy: 50 ksi}, section: {shape: rectangle, width: 3 in, thickness: 3/4 in}}
    loads: [{P: 20 kip}]
