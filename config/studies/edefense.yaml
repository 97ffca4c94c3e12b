kind: edefense
title: "Energy in the E-Defense high-rise specimen (Kitamura et al., part 3)"
setups: [F-07, H-2/3, H-1/5, V-1/5]
axes: [x, y]
waves: [EL2, TOK, HOG, SAN, SAN08, SAN06]

specimen:
  total_mass: {origin: calibrated, value: 868e3, unit: kg, claim: edefense.energy_velocity}
  storeys_lumped:
    origin: assumed
    value: [1, 1, 1, 3, 5, 5, 5]
    reason: A prototype of 21 equal floors, so that the frame is 1/5 of its height and storey 6 ends at 2/3
  first_height: {origin: assumed, value: 4.5, unit: m, range: [3.8, 5.0], reason: An office's taller first storey}
  height: {origin: assumed, value: 3.8, unit: m, range: [3.6, 4.0], reason: Usual for an office}
  span_x: {origin: assumed, value: 8.0, unit: m, range: [7.0, 10.0], reason: Ten times the depth of G4}
  long_span_y: {origin: assumed, value: 7.0, unit: m, range: [6.0, 8.0], reason: About twelve times the depth of G1}
  short_span_y: {origin: assumed, value: 5.0, unit: m, range: [4.0, 6.0], reason: About twelve times the depth of G2}
  sections:
    origin: published
    reason: Tables 13 and 14
    value:
      C1: {shape: BOX-400x400x25, yield_strength: 343e6}
      G1: {shape: H-600x200x8x19, yield_strength: 357e6}
      G2: {shape: H-400x200x8x13, yield_strength: 426e6}
      G3: {shape: H-500x200x9x16, yield_strength: 366e6}
      G4: {shape: H-800x199x10x15, yield_strength: 373e6}
      G5: {shape: H-650x199x9x14, yield_strength: 344e6}
  beams:
    origin: assumed
    reason: Floors 1 to 3 as in Table 17. Floor 4 repeats floor 3, but for G5, which no lower floor has
    value:
      x_outer: [G4, G4, G4, G5]
      x_middle: [G2, G2, G2, G2]
      y_long: [G1, G1, G3, G3]
      y_short: [G2, G2, G2, G2]
  hardening: {origin: published, value: 0.04, reason: Part 3 c}
  slab_factor: {origin: assumed, value: 1.6, range: [1.4, 1.8], reason: The middle of the printed range}
  top_slab_factor: {origin: assumed, value: 8.45, range: [7.0, 9.9], reason: The middle of the printed range}
  rigid_zone: {origin: assumed, value: 0.5, range: [0.0, 1.0], reason: "Half of each joint, as the panels deform"}
  damping: {origin: assumed, value: 0.02, range: [0.01, 0.03], reason: Usual for steel frames}
  substitute_hardening: {origin: assumed, value: 0.2, range: [0.1, 0.4], reason: The rubber bearings stay elastic}
  design_period: {origin: derived, value: 2.2, unit: s, reason: F-07's period in Table 15}

dampers:
  level: {origin: assumed, value: 0.06, range: [0.04, 0.08], reason: The optimum that part 2 prints}
  support_ratio: {origin: assumed, value: 2.0, range: [1.0, 4.0], reason: A brace with a shorter yielding core}
  hardening: {origin: assumed, value: 0.02, range: [0.01, 0.04], reason: Usual for buckling-restrained braces}
  relief_velocity: {origin: assumed, value: 0.032, unit: m/s, range: [0.02, 0.06], reason: Usual for oil dampers in buildings}
  post_relief: {origin: assumed, value: 0.068, range: [0.02, 0.1], reason: Usual for oil dampers in buildings}
  oil_stiffness_rate: {origin: assumed, value: 11.0, unit: 1/s, range: [5.0, 18.0], reason: Usual for oil dampers in buildings}

# `taishin calibrate edefense` refits all that follows.
springs:
  x:
    substitute_stiffness: {origin: calibrated, value: 14.12e6, unit: N/m, claim: edefense.f07.x.period}
    substitute_strengths:
      origin: calibrated
      value: [1.616e6, 1.378e6, 1.096e6]
      unit: N
      claim: [edefense.f07.x.share_frame, edefense.f07.x.share_storey5, edefense.f07.x.share_storey6]
    damper_stiffness: {origin: calibrated, value: 79.7e6, unit: N/m, claim: edefense.h15.x.period}
    upper_damper_stiffness: {origin: calibrated, value: 17.63e6, unit: N/m, claim: edefense.h23.x.period}
  y:
    substitute_stiffness: {origin: calibrated, value: 14.55e6, unit: N/m, claim: edefense.f07.y.period}
    substitute_strengths:
      origin: calibrated
      value: [1.461e6, 1.183e6, 732.5e3]
      unit: N
      claim: [edefense.f07.y.share_frame, edefense.f07.y.share_storey5, edefense.f07.y.share_storey6]
    damper_stiffness: {origin: calibrated, value: 96.5e6, unit: N/m, claim: edefense.h15.y.period}
    upper_damper_stiffness: {origin: calibrated, value: 29.57e6, unit: N/m, claim: edefense.h23.y.period}

# With a real wave, name its motion here and write `scale: 1`.
shaking:
  EL2:
    x: {motion: elcentro-ew, scale: {origin: calibrated, value: 0.9374, claim: edefense.f07.x.ve_el2}}
    y: {motion: elcentro-ns, scale: {origin: calibrated, value: 1.396, claim: edefense.f07.y.ve_el2}}
  TOK:
    x: {motion: tok, scale: {origin: calibrated, value: 0.3359, claim: edefense.f07.x.ve_tok}}
    y: {motion: tok, scale: {origin: calibrated, value: 0.3755, claim: edefense.f07.y.ve_tok}}
  HOG:
    x: {motion: hog, scale: {origin: calibrated, value: 2.140, claim: edefense.f07.x.ve_hog}}
    y: {motion: hog, scale: {origin: calibrated, value: 3.064, claim: edefense.f07.y.ve_hog}}
  SAN:
    x: {motion: sannomaru, scale: {origin: calibrated, value: 1.125, claim: edefense.f07.x.ve_san}}
    y: {motion: sannomaru, scale: {origin: calibrated, value: 1.093, claim: edefense.f07.y.ve_san}}

published:
  table15: data/published/edefense-table15.csv
  table16: data/published/edefense-table16.csv
  table17: data/published/edefense-table17.csv

trials:
  half-step: {title: Half the time step in every time history, set: {substeps: auto/2}}
  north-south-in-x:
    title: El Centro's north-south component in X too, at the scale that is fitted in Y
    set: {shaking.EL2.x.motion: elcentro-ns, shaking.EL2.x.scale: 1.396, axes: [x], waves: [EL2, SAN]}
    claims: ["*.x.*_el2"]
  weaker-san-in-x:
    title: SAN in X at the mean strength of all its tests in X, and not at that of F-07
    set: {shaking.SAN.x.scale: 0.94, axes: [x], waves: [SAN, SAN08, SAN06]}
    claims: ["*.x.ve_san*", "*.x.share_frame", "*.x.share_storey?", "*.member.x.*"]
  shaped-waves:
    title: Stand-ins for TOK and HOG whose spectra rise with the period, as their printed V_E in Y do
    set: {waves: [TOK, HOG, SAN]}
    motions: {tok: {target: "long-period:KA1"}, hog: {target: data/spectra/trial-hog-y.txt}}
    refit: true
    claims: ["*.ve_tok", "*.ve_hog"]
  softer-oil-dampers:
    title: The softest oil dampers of the assumed ranges
    set: {dampers.oil_stiffness_rate: 5, dampers.relief_velocity: 0.06, setups: [F-07, V-1/5], waves: [EL2, SAN]}
    claims: ["*.v15.*.share_*", "*.v15.*.ve_el2", "*.v15.*.ve_san"]
  stronger-dampers:
    title: A damper level of 0.08
    set: {dampers.level: 0.08, waves: [EL2, SAN]}
    claims: ["*.share_*"]
  g3-on-floor-4:
    title: G3 in place of G5 on floor 4
    set: {specimen.beams.x_outer: [G4, G4, G4, G3], setups: [F-07], waves: [SAN]}
    claims: &bare_frame ["*.member.*", "*.shear_model", "*_distribution"]
  ordinary-top-slab:
    title: The slab factor of the lower floors on floor 4 too
    set: {specimen.top_slab_factor: 1.6, setups: [F-07], waves: [SAN]}
    refit: true
    claims: *bare_frame
  cold-formed-columns:
    title: Columns with the round corners of a cold-formed tube, in place of a welded box
    set: {specimen.sections.C1.shape: BCP-400x400x25, setups: [F-07], waves: [SAN]}
    refit: true
    claims: *bare_frame
  less-damping:
    title: A damping of 1 %
    set: {specimen.damping: 0.01, waves: [EL2, SAN]}
    refit: true
    claims: &under_el2_and_san ["*.share_*", "*.ve_el2", "*.member.*", "*.shear_model", "*_distribution"]
  stiffer-bearings:
    title: Substitute storeys that keep 0.4 of their stiffness after yield
    set: {specimen.substitute_hardening: 0.4, waves: [EL2, SAN]}
    refit: true
    claims: *under_el2_and_san

presets:
  quick:
    setups: [F-07, V-1/5]
    axes: [y]
    waves: [SAN]
    substeps: 1
    shaking.SAN.y.motion: sannomaru-short
  sample: {substeps: 4}
