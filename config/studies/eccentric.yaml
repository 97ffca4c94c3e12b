# Fujii. docs/papers/fujii.md explains the inputs; `taishin calibrate eccentric` refits the calibrated ones.
kind: eccentric
title: The limit ground motion of low-rise eccentric RC buildings with shear failure (Fujii)

design:
  span: {origin: published, value: 5.0, unit: m, reason: Section 2.1}
  heights: {origin: published, value: [3.5, 3.2, 3.2], unit: m, reason: Section 2.1}
  floor_density: {origin: published, value: 1200.0, unit: kg/m2, reason: Section 2.1}
  damping: {origin: published, value: 0.05, reason: Section 2.1}
  concrete_strength: {origin: published, value: 18e6, unit: Pa, reason: Section 2.1}
  bar_strength: {origin: published, value: 343e6, unit: Pa, reason: "Section 2.1, SD30"}
  mesh_strength: {origin: published, value: 294e6, unit: Pa, reason: "Section 2.1, SR24"}
  column_size: {origin: published, value: 0.5, unit: m, reason: Section 2.1}
  beam_size: {origin: published, value: [0.3, 0.6], unit: m, reason: Section 2.1}
  foundation_depth: {origin: published, value: 1.2, unit: m, reason: Section 2.1}
  wall_thickness: {origin: published, value: 0.15, unit: m, reason: Section 2.1}
  spandrel_size: {origin: published, value: [0.12, 1.1], unit: m, reason: Section 2.1}

  column_bars:
    origin: assumed
    value: 1161e-6
    unit: m2
    range: [1000e-6, 1400e-6]
    reason: Three 22 mm bars a face, 1.2 % in all, as was usual before 1981
  upper_column_share:
    {origin: assumed, value: 0.74, range: [0.6, 0.8], reason: 19 mm bars above the 22 mm bars of the first storey}
  bottom_share: {origin: assumed, value: 0.75, range: [0.5, 1.0], reason: Beams have fewer bottom bars at their ends}
  roof_share: {origin: assumed, value: 0.75, range: [0.6, 1.0], reason: Roof beams carry less}
  stirrup_ratio: {origin: assumed, value: 0.0021, range: [0.002, 0.003], reason: Two 9 mm legs at 200 mm}
  mesh_ratio: {origin: assumed, value: 0.0025, range: [0.002, 0.004], reason: The least that the standard asks of a wall}
  slab_thickness: {origin: assumed, value: 0.12, unit: m, range: [0.11, 0.15], reason: Usual before 1981}
  slab_overhang: {origin: assumed, value: 0.5, unit: m, range: [0.4, 1.0], reason: A tenth of the span on each side}
  hardening: {origin: assumed, value: 0.001, range: [0.0005, 0.01], reason: Fig. 2 is lost; the usual value in practice}

  notch:
    origin: calibrated
    value: X6Y6
    claim: &layout
      - eccentric.model1.axis_elastic
      - eccentric.model2.axis_elastic
      - eccentric.model1.period_ultimate
      - eccentric.model2.period_ultimate
  hoop_ratio:
    origin: calibrated
    value: 0.00137
    claim: &modes [eccentric.model1.failure_modes, eccentric.model2.failure_modes]
  wall_inflection: {origin: calibrated, value: 0.36, claim: *modes}
  beam_bars:
    origin: calibrated
    value: 822e-6
    unit: m2
    claim: [eccentric.model1.period_ultimate, eccentric.model2.period_ultimate]

buildings:
  model1:
    walls: {origin: calibrated, value: {Y1: [1], X5: [1]}, claim: *layout}
    flexible_frame: {origin: published, value: Y6, reason: Section 4}
  model2:
    walls: {origin: calibrated, value: {Y5: [1], X4: [4]}, claim: *layout}
    flexible_frame: {origin: published, value: Y1, reason: Section 4}
layout_draw:
  origin: assumed
  value: 0
  range: [0, 9999]
  reason: Many layouts of the walls fit. Those above have the fewest walls, and each sample of an ensemble draws others

target: {origin: published, value: "kokuji:very-rare:soil1", reason: Section 2.2}
motions: [elcentro-principal-soil1, tohoku-soil1, random-soil1]
angles:
  origin: published
  value: [0, 15, 30, 45, 60, 75, 90, 105, 120, 135, 150, 165, 180, 195, 210, 225, 240, 255, 270, 285, 300, 315, 330, 345]
  unit: degree
  reason: Section 2.2

trials:
  half-step: {title: Half the time step in every time history, set: {substeps: auto/2}}
  wider-layouts:
    title: Two of the wider layouts of the walls that meet the calibrated claims too
    set:
      buildings.model1.walls: {Y1: [1, 5], X4: [3], X6: [1]}
      buildings.model2.walls: {Y6: [1, 3], X4: [3], X6: [1]}
      angles: [0]
    claims: ["*.failure_modes", "*.axis_*", "*_ultimate", "*.critical_frame", "*.limit_ratio", "*.first_mode"]
  wider-layout-at-all-angles:
    title: The wider layout of Model 1 from all directions, under the wave of random phase at a fixed step
    set:
      buildings: {model1: {walls: {Y1: [1, 5], X4: [3], X6: [1]}, flexible_frame: Y6}}
      motions: [random-soil1]
      substeps: 4
    claims: ["*.model1.critical_angle", "*.model1.roof_ratio"]
  other-phases:
    title: Other seeds for the two waves of random phase
    set: {angles: [0]}
    motions: {tohoku-soil1: {seed: 3}, random-soil1: {seed: 4}}
    claims: ["*.first_mode"]

presets:
  quick:
    motions: [elcentro-principal-soil1]
    angles: [0, 90]
    pushover_steps: 100
    substeps: 1
  sample: {substeps: 4}
