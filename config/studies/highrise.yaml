# docs/papers/kitamura.md gives the method. After changing an assumption of the tower, run `taishin calibrate highrise`.
kind: highrise
title: Cumulative damage and steel dampers in a 35-storey steel frame (Kitamura et al.)

tower:
  storeys: {origin: published, value: 35, reason: "Part 2 (b). The conclusions say 21, which 141 m rules out."}
  height: {origin: published, value: 141, unit: m, reason: Part 2 (b)}
  columns: {origin: published, value: [□-600x600x16x16, □-700x700x85x85], reason: Table 9}
  beams: {origin: published, value: [BH-700x200x12x19, BH-800x350x14x40], reason: Table 9}
  first_storey_height:
    {origin: assumed, value: 5.0, unit: m, range: [4.5, 6.0], reason: It leaves 34 storeys of exactly 4 m.}
  layout:
    origin: assumed
    reason: A centre core, the commonest in the survey, with two outer and two core frames each way.
    value: {frames: 4, bays: 6, tier: 5}
  floor_mass: {origin: calibrated, value: 1410e3, unit: kg, claim: highrise.period}
  yield_strength: {origin: calibrated, value: 314.2e6, unit: Pa, claim: highrise.base_shear}
  flange_width_y: {origin: calibrated, value: 0.2733, unit: m, claim: [highrise.period_y, highrise.base_shear_y]}
  slab_factor_y: {origin: calibrated, value: 1.994, claim: [highrise.period_y, highrise.base_shear_y]}
  span: {origin: assumed, value: 6.4, unit: m, range: [5.6, 7.2], reason: Two office modules of 3.2 m.}
  hardening: {origin: assumed, value: 0.02, range: [0.01, 0.04], reason: "Usual for a hinge. Part 3 takes 0.04."}
  slab_factor_x: {origin: assumed, value: 1.6, range: [1.4, 1.8], reason: The range that part 3 finds for its specimen.}
  rigid_zone:
    {origin: assumed, value: 0.5, range: [0.25, 0.75], reason: Half of each joint is rigid to allow for panel shear.}
  damping: {origin: assumed, value: 0.02, range: [0.01, 0.03], reason: Usual for a steel high-rise.}
  p_delta: {origin: assumed, value: false, reason: The paper does not mention it.}

braces:
  bays: {origin: assumed, value: [2, 3, 4, 5], reason: Adjacent bays keep the columns' added axial forces low.}
  yield_drift:
    origin: assumed
    value: 0.0015
    unit: rad
    range: [0.001, 0.002]
    reason: A buckling-restrained core of 225 MPa steel, with an equivalent length of two thirds of the brace.
  support_ratio:
    {origin: assumed, value: 3.0, range: [2, 5], reason: The elastic ends take a quarter of the brace's flexibility.}
  hardening: {origin: assumed, value: 0.02, range: [0.01, 0.04], reason: Usual for a buckling-restrained brace.}

motions: {tokyo: tokyo-long-period, osaka: osaka-long-period, nagoya: sannomaru}
damper_levels: [0, 0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.07, 0.08, 0.09, 0.1]
damper_stiffness:
  origin: assumed
  value: proportional
  readings: {fixed-damper-stiffness: fixed}
  reason: The paper varies only the dampers' strength, and gives no stiffness. A stronger brace has a larger core.
chosen_level: {origin: published, value: 0.06, reason: Fig. 18}

search:
  limits:
    origin: published
    reason: Part 2 (d) iv. The limit of 4 is sought under both readings of its symbol.
    value: {beam_plastic_ratio: 4, beam_ductility: 4, beam_cumulative_ratio: 13.5}
  scale_step: 0.5
  largest_scale: 5
  tolerance: 0.04

categories:
  origin: published
  reason: Table 8
  value:
    tokyo: {height: [180, 240], period: [4.5, 5.5], strength: [0.25, 0.30]}
    osaka: {height: [150, 180], period: [4.0, 5.0], strength: [0.20, 0.25]}
    nagoya: {height: [60, 100], period: [2.5, 3.5], strength: [0.30, 0.35]}

shear_storeys:
  overstrength:
    {origin: assumed, value: 1.25, range: [1.0, 1.5], reason: A shape factor of 1.14 and steel 1.1 times as strong as nominal.}
  ultimate_ratio: {origin: assumed, value: 1.3, range: [1.15, 1.5], reason: Usual for a frame whose beams yield.}
  second_slope: {origin: assumed, value: 0.4, range: [0.25, 0.6], reason: Usual for a frame whose beams yield.}
  last_slope: {origin: published, value: 0.01, reason: The rule of part 3 (c) ii.}

printed:
  origin: published
  reason: Table 10, and the text on Figs. 16 and 17.
  value:
    period: {x: 4.07, y: 4.046}
    base_shear: {x: 0.084, y: 0.074}
    least_shear: [0.05, 0.06]
    least_drift: [0.06, 0.07]
    undamaged_from: 0.04

trials:
  half-step: {title: Half the time step in every time history, set: {substeps: auto/2}}
  stronger-wave:
    title: The Sannomaru stand-in at 1.25 times its strength
    motions: {sannomaru: {scale: 1.25}}
  longer-periods:
    title: The Sannomaru stand-in stretched by 1.25 in time, so that its peak lies at 3.1 s
    motions: {sannomaru: {compress: 1.25}}

presets:
  quick:
    window: [100, 130]
    damper_levels: [0, 0.03, 0.06]
    search.scale_step: 1
    search.tolerance: 0.3
  sample: {substeps: 2}
