# An example to copy: four storeys, with frames along x and gable walls along y. docs/space-frame.md explains the keys.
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
    columns:
      C1:
        size: [0.7, 0.7]
        concrete: {strength: 30e6}
        bars: [4, 4]
        bar_area: 507e-6
        bar_strength: 380e6
        hoop_area: 507e-6
        hoop_spacing: 0.1
        hoop_strength: 295e6
    beams:
      G1: {width: 0.45, depth: 0.75, concrete: {strength: 30e6}, bar_area: 2028e-6, bar_strength: 380e6, stiffness_factor: 1.5}
      G2: {width: 0.4, depth: 0.7, concrete: {strength: 30e6}, bar_area: 1548e-6, bar_strength: 380e6, stiffness_factor: 1.5}
    walls:
      W: {thickness: 0.2, concrete: {strength: 30e6}, bar_ratio: 0.005, bar_strength: 325e6}
