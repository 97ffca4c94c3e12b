# An example to copy: four storeys, with frames along x and gable walls along y. The keys: docs/reference/models.md.
kind: space_frame
title: A four-storey RC frame with gable walls
damping: {ratio: 0.03, stiffness: tangent}
grid: {origin: assumed, reason: A made-up example, value: {x: [0, 6.5, 13, 19.5], y: [0, 8]}}
storeys:
  origin: assumed
  reason: A made-up example
  value:
    - {height: 3.6, mass: 220e3, columns: C1, beams_x: G1, beams_y: G1, walls_y: [[W], [null], [null], [W]]}
    - {height: 3.2, mass: 210e3, columns: C1, beams_x: G1, beams_y: G1, walls_y: [[W], [null], [null], [W]], fibre_size: 0.1}
    - {height: 3.2, mass: 210e3, columns: C1, beams_x: G2, beams_y: G2, walls_y: [[W], [null], [null], [W]], fibre_size: 0.1}
    - {height: 3.2, mass: 180e3, columns: C1, beams_x: G2, beams_y: G2, walls_y: [[W], [null], [null], [W]], fibre_size: 0.1}
sections:
  origin: assumed
  reason: A made-up example
  value:
    C1:
      kind: rc_column
      width: 0.7             # along y
      depth: 0.7             # along x
      concrete: FC30
      bars: {count: [4, 4], area: 507 mm2, yield_strength: 380 N/mm2, cover: 0.07}   # or names, such as D25 and SD345
      hoops: {area: 507 mm2, spacing: 0.1, yield_strength: SD295}
    G1:
      kind: rc_beam
      width: 0.45
      depth: 0.75
      concrete: FC30
      bars: {top_area: 2028 mm2, bottom_area: 2028 mm2, yield_strength: 380 N/mm2, cover: 0.07}
      slab_factor: 1.5
    G2:
      kind: rc_beam
      width: 0.4
      depth: 0.7
      concrete: FC30
      bars: {top_area: 1548 mm2, bottom_area: 1548 mm2, yield_strength: 380 N/mm2, cover: 0.07}
      slab_factor: 1.5
    W: {kind: rc_wall, thickness: 0.2, concrete: FC30, bars: {ratio: 0.5%, yield_strength: 325 N/mm2}}
