# Ozawa, Itakura and Izumi: lateral capacity and column axial force under oblique input. See docs/papers/ozawa.md.
kind: biaxial
title: Lateral capacity and column axial force of RC housing under oblique input
tables: data/published/biaxial-sections.yaml
published: data/published/biaxial-results.yaml
angles: {origin: published, value: [0, 15, 30, 45, 60, 75, 90], unit: degree, reason: Section 3.3}
drift: {origin: published, value: 0.01, unit: rad, reason: Section 4.1}
drift_measure:
  origin: assumed
  value: resultant
  readings: {drift-along-load: along_load}
  reason: Section 4.1 says the floor's horizontal displacement and names no direction. Section 5.1 takes a vector sum
ds: {origin: published, value: [0.3, 0.4], reason: Section 3.1}
motions:
  origin: assumed
  value: {E: elcentro-bedrock, J: kobe-bedrock, T: taft-bedrock}
  reason: The text says soil type 2, but the peaks of Table 7 are those of bedrock waves. A trial runs soil type 2

layout:
  bays: {origin: assumed, value: 5, range: [4, 7], reason: An ordinary slab block with one dwelling a bay}
  span: {origin: assumed, value: 7.0, unit: m, range: [6.2, 7.8], reason: The frontage of a family dwelling}
  depth: {origin: calibrated, value: 9.04, unit: m, claim: [biaxial.6f.period_y1, biaxial.10f.period_y1]}
  storey_height: {origin: assumed, value: 3.0, unit: m, range: [2.85, 3.2], reason: Usual in housing}
  slab_bar_area: {origin: assumed, value: 713e-6, unit: m2, range: [0, 1400e-6], reason: Two layers of D10 at 200 mm in 1 m of slab}
  overstrength: {origin: assumed, value: 1.1, range: [1.0, 1.2], reason: The factor that Japanese design allows for JIS bars}
  cover: {origin: assumed, value: 0.075, unit: m, range: [0.06, 0.09], reason: 40 mm of cover with a hoop and half a bar}
  layer_spacing: {origin: assumed, value: 0.09, unit: m, range: [0.07, 0.1], reason: About 2.7 bar diameters}
  fibre_size: {origin: published, value: 0.05, unit: m, reason: Section 3.2}
  upper_fibre_size:
    origin: assumed
    value: 0.15
    unit: m
    range: [0.1, 0.2]
    reason: The paper has fibres in the first storey only, and does not describe the members above it
  damping: {origin: published, value: 0.03, reason: Section 3.3}
  damping_direction:
    origin: assumed
    value: x
    readings: {damping-along-walls: y}
    reason: Section 3.3 gives the ratio for the first mode, which is along x. Practice also sets it for each direction
  ai_period_per_height: {origin: assumed, value: 0.02, unit: s/m, range: [0.01, 0.035], reason: The design period of an RC building}
  vertical_mass: {origin: assumed, value: false, reason: The paper does not say. Table 8 gives the periods with it too}
  hysteresis:
    unloading_exponent: {origin: published, value: 0.4, reason: Section 3.2}
    hinge_length: {origin: published, value: 0.1, reason: Section 3.2}
    beam_hardening: {origin: assumed, value: 0.001, range: [0.001, 0.01], reason: Usual in Japanese frame programs}
    steel_hardening: {origin: assumed, value: 0.001, range: [0.0001, 0.002], reason: Usual in Japanese frame programs}
    steel_degradation: {origin: assumed, value: 0.5, range: [0.2, 0.8], reason: The law's constants were in the lost Fig. 4}
    concrete_residual: {origin: assumed, value: 0.8, range: [0.5, 1.0], reason: Four legs of hoops at 100 mm confine the columns}

blocks:
  6F:
    control_storey: {origin: published, value: 4, reason: Section 4.2}
    floor_weight: {origin: calibrated, value: 19100, unit: Pa, claim: biaxial.6f.capacity_0}
    beam_stiffness: {origin: calibrated, value: 0.942, claim: biaxial.6f.period_x1}
  10F:
    control_storey: {origin: published, value: 6, reason: Section 4.2}
    floor_weight: {origin: calibrated, value: 20100, unit: Pa, claim: biaxial.10f.capacity_0}
    beam_stiffness: {origin: calibrated, value: 1.29, claim: biaxial.10f.period_x1}

trials:
  half-step: {title: Half the time step in every time history, set: {substeps: auto/2}}
  soil-type-2:
    title: The waves of soil type 2, which the text names
    set: {angles: [0, 45, 90]}
    motions: &soil2
      elcentro-bedrock: {target: "kokuji:very-rare:soil2"}
      kobe-bedrock: {target: "kokuji:very-rare:soil2"}
      taft-bedrock: {target: "kokuji:very-rare:soil2"}
    claims: &at_three_angles ["*.peak_shear_*", "*.displacement_45", "*.[ab]_dynamic", "*.wave.*"]
  soil-type-2-and-damping-along-walls:
    title: The waves of soil type 2, and 3 % of damping in the first mode along y
    set: {angles: [0, 45, 90], layout.damping_direction: y}
    motions: *soil2
    claims: *at_three_angles
  other-phases:
    title: Other random phases for the two stand-ins
    set: {angles: [0, 45, 90]}
    motions: {kobe-bedrock: {record: null, seed: 3}, taft-bedrock: {seed: 4}}
    claims: *at_three_angles
  # The others need no time history, and cut it short.
  vertical-modes:
    title: Vertical masses, and their modes listed among those along y
    set: {layout.vertical_mass: true, lists_vertical_modes: true, duration: 0.02}
    claims: ["*.period_*"]
  more-hardening:
    title: Twice the hardening of the bars
    set: {layout.hysteresis.steel_hardening: 0.002, duration: 0.02}
    refit: true
    claims: &static ["*.period_*", "*.capacity_*", "*_static"]
  fixed-feet:
    title: Fixed feet in place of the foundation beams
    set: {layout.foundation_beams: false, duration: 0.02}
    refit: true
    claims: *static
  seven-bays:
    title: Seven bays in place of five
    set: {layout.bays: 7, duration: 0.02}
    refit: true
    claims: *static

presets:
  quick:
    angles: [0, 45, 90]
    motions: {E: elcentro-bedrock}
    duration: 3
    layout.bays: 2
    layout.fibre_size: 0.15
    layout.upper_fibre_size: 0.3
  sample: {substeps: 4}
