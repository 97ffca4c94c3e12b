# A made-up steel tower of 20 storeys and 5 by 3 bays. docs/lookup/models.md explains `repeat`.
kind: frame
damping: {ratio: 0.02}
p_delta: true
storeys: [{repeat: 20, height: 4.0, mass: 500 t, inertia: 66.6e6, centre: [16, 12]}]
sections:
  C1: {kind: steel, shape: BOX-800x40, yield_strength: SN490B}
  C2: {kind: steel, shape: BOX-750x34, yield_strength: SN490B}
  C3: {kind: steel, shape: BOX-700x28, yield_strength: SN490B}
  C4: {kind: steel, shape: BOX-650x22, yield_strength: SN490B}
  G1: {kind: steel, shape: H-900x300x16x32, yield_strength: SN490B}
  G2: {kind: steel, shape: H-850x300x16x29, yield_strength: SN490B}
  G3: {kind: steel, shape: H-800x300x16x26, yield_strength: SN490B}
  G4: {kind: steel, shape: H-750x300x16x23, yield_strength: SN490B}
frames:
  - &x {name: Y1, direction: x, lines: [0, {repeat: 5, span: 6.4}],
        columns: [{repeat: 5, each: [C1]}, {repeat: 5, each: [C2]}, {repeat: 5, each: [C3]}, {repeat: 5, each: [C4]}],
        beams: [{repeat: 5, each: [G1]}, {repeat: 5, each: [G2]}, {repeat: 5, each: [G3]}, {repeat: 5, each: [G4]}]}
  - {<<: *x, name: Y2, offset: 8}
  - {<<: *x, name: Y3, offset: 16}
  - {<<: *x, name: Y4, offset: 24}
  - &y {<<: *x, name: X1, direction: y, lines: [0, {repeat: 3, span: 8}]}
  - {<<: *y, name: X2, offset: 6.4}
  - {<<: *y, name: X3, offset: 12.8}
  - {<<: *y, name: X4, offset: 19.2}
  - {<<: *y, name: X5, offset: 25.6}
  - {<<: *y, name: X6, offset: 32}
dampers:
  - &brace {frame: Y1, bay: 3, brace: chevron, storeys: [1, 20],
            device: {law: bilinear, stiffness: 300e6, strength: 1500e3, hardening: 0.02, damped: false}}
  - {<<: *brace, frame: Y4}
  - {<<: *brace, frame: X1, bay: 2}
  - {<<: *brace, frame: X6, bay: 2}
