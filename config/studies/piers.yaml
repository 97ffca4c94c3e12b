kind: piers
title: Sixteen RC piers by the lattice equivalent continuum model (Kimata et al.)
designs: data/published/piers.yaml
motions: {A: pier-400gal, B: pier-800gal, C: pier-400gal, D: pier-800gal}   # by case, from config/motions.yaml

details:
  bar_inset:
    origin: assumed
    value: 0.12
    unit: m
    range: [0.09, 0.18]
    reason: From the face to the centre of the main bars, which lie evenly in one ring. The paper's drawing is lost
  hardening:
    origin: assumed
    value: 0.01
    range: [0.005, 0.02]
    reason: The slope of the bars after yield, as for the laboratory columns. The paper's Fig. 2 is lost
  density:
    origin: assumed
    value: 2500
    unit: kg/m3
    range: [2300, 2550]
    reason: Reinforced concrete. The paper does not say whether the shaft has mass and weight
drift:
  origin: assumed
  value: 0.03
  unit: rad
  range: [0.02, 0.05]
  reason: Where the static analysis ends, which is beyond yield for every pier. The paper's Fig. 5 is lost

trials:
  half-step: {title: Half the time step in every time history, set: {substeps: auto/2}}
  # The others need no time history, and cut it short.
  weightless-shaft:
    title: A shaft without weight
    set: {details.density: null, duration: 0.02}
    claims: &static ["*.capacity", "*.shear_margin", "*.flexural_failures", "*.ec8_strongest"]
  deeper-bars: {title: The main bars 0.18 m from the faces, set: {details.bar_inset: 0.18, duration: 0.02}, claims: *static}
  shorter-push: {title: A push to a drift of 2 %, set: {drift: 0.02, duration: 0.02}, claims: *static}
  finer-mesh: {title: Elements of half the size, set: {details.refinement: 2, duration: 0.02}, claims: *static}

presets:
  quick:
    motions: {A: pier-400gal}
    duration: 4
    substeps: 1
  sample: {substeps: 4}
