# A made-up three-storey steel building of plane frames, tied by rigid floors. Units are SI: m, s, kg, N, Pa.
# For a planar model, keep one frame and leave out `inertia` and `centre`.
kind: frame
title: Three-storey steel frame
damping: {ratio: 0.02}
p_delta: true

# From the bottom up. `mass`, `inertia` (kg m2) and `centre` (of mass, in plan) are those of the floor above.
storeys:
  - {height: 4.0, mass: 90e3, inertia: 1.56e6, centre: [6.6, 4]}
  - {height: 3.6, mass: 90e3, inertia: 1.56e6, centre: [6.6, 4]}
  - {height: 3.6, mass: 90e3, inertia: 1.56e6, centre: [6.6, 4]}

# A steel shape is in mm, as it is designated. docs/lookup/models.md has the grades and the other kinds of section.
sections:
  C: {kind: steel, shape: BOX-400x400x16, yield_strength: 295e6}
  G: {kind: steel, shape: H-500x200x10x16, yield_strength: SN400B}

# A frame lies along `direction`, at `offset` across it, with its columns on `lines`.
# `columns` and `beams` have a row for each storey. `&name` marks an entry, and `*name` repeats it.
frames:
  - &long
    name: south
    direction: x
    offset: 0
    lines: [0, 6, 12]
    columns: [[C, C, C], [C, C, C], [C, C, C]]
    beams: [[G, G], [G, G], [G, G]]
  - {<<: *long, name: north, offset: 8}
  - &short
    name: west
    direction: y
    offset: 0
    lines: [0, 8]
    columns: [[C, C], [C, C], [C, C]]
    beams: [[G], [G], [G]]
  - {<<: *short, name: middle, offset: 6}
  - {<<: *short, name: east, offset: 12}

# Buckling-restrained braces in storeys 1 to 3. A study's `damper_levels` resize them.
dampers:
  - &brace
    frame: south
    bay: 1
    storeys: [1, 3]
    device: {law: bilinear, stiffness: 30e6, strength: 160e3, hardening: 0.02, damped: false}
    factors: [1, 0.8, 0.5]
  - {<<: *brace, frame: north}
  - {<<: *brace, frame: west}
  - {<<: *brace, frame: east}
