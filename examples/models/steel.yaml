# A made-up four-storey steel frame with buckling-restrained braces. Units are SI, but designations are in mm.
kind: frame
title: Four-storey steel frame with dampers
damping: {ratio: 0.02}
p_delta: true

storeys:
  - {height: 4.0, mass: 130e3}
  - {height: 4.0, mass: 130e3}
  - {height: 4.0, mass: 130e3}
  - {height: 4.0, mass: 130e3}

sections:
  C1: {kind: steel, shape: BOX-450x450x22, yield_strength: SN490B}
  G1: {kind: steel, shape: H-600x200x11x17, yield_strength: SN490B, slab_factor: 1.5}
  G2: {kind: steel, shape: H-500x200x10x16, yield_strength: SN490B, slab_factor: 1.5}

frames:
  - lines: [0, 6.4, 12.8, 19.2]
    columns: [[C1, C1, C1, C1], [C1, C1, C1, C1], [C1, C1, C1, C1], [C1, C1, C1, C1]]
    beams: [[G1, G1, G1], [G1, G1, G1], [G2, G2, G2], [G2, G2, G2]]

# A chevron in the middle bay of each storey. The device and its support act along each of the two braces.
dampers:
  - storeys: [1, 4]
    bay: 2
    brace: chevron
    device: {law: bilinear, stiffness: 140e6, strength: 400e3, hardening: 0.02, damped: false}
    support_stiffness: 420e6
    factors: [1, 0.9, 0.7, 0.45]
