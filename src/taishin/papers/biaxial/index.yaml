# The paper's figures and tables, in the order in which its text first names them.
- item: Fig. 1
  shows: The interaction of base shear and of axial force
  ours: [figures/fig01-symbols]
  note: A sketch of our own.
- item: Fig. 2
  shows: The plan
  ours: [figures/fig02-plan]
  note: Assumed, since the paper's is lost.
- item: Fig. 3
  shows: Elevations of the six-storey block
  ours: [figures/fig03-elevations]
  note: Assumed, since the paper's are lost.
- item: Table 1
  shows: Beams of the six-storey block
  ours: [tables/table01-beams]
  note: Inputs, as the model takes them.
- item: Table 2
  shows: Beams of the ten-storey block
  ours: [tables/table02-beams]
  note: Inputs, as the model takes them.
- item: Table 3
  shows: Columns of the six-storey block
  ours: [tables/table03-columns]
  note: Inputs, as the model takes them.
- item: Table 4
  shows: Columns of the ten-storey block
  ours: [tables/table04-columns]
  note: Inputs, as the model takes them.
- item: Table 5
  shows: Walls
  ours: [tables/table05-walls]
  note: Inputs, as the model takes them.
- item: Table 6
  shows: The cases
  ours: [tables/table06-cases]
- item: Fig. 4
  shows: The laws of the fibres, and a column's fibres
  ours: [figures/fig04-fibres]
- item: Fig. 5
  shows: The origin-oriented law
  ours: [figures/fig05-origin-oriented]
- item: Fig. 6
  shows: Takeda's law
  ours: [figures/fig06-takeda]
- item: Table 7
  shows: The design waves
  ours: [tables/table07-waves]
- item: Fig. 7
  shows: Their pseudo-velocity spectra
  ours: [figures/fig07-waves]
- item: Table 8
  shows: Elastic periods
  ours: [tables/table08-periods]
- item: Fig. 8
  shows: Base shear against drift, six storeys
  ours: [figures/fig08-capacity-6F]
- item: Fig. 9
  shows: Base shear against drift, ten storeys
  ours: [figures/fig09-capacity-10F]
- item: Fig. 10
  shows: Paths of the control floor in the pushovers
  ours: [figures/fig10-paths]
- item: Fig. 11
  shows: Interaction of the static capacity
  ours: [figures/fig11-shear-interaction]
  note: The published curve has the printed ends and exponent.
- item: Fig. 12
  shows: Interaction of the static axial force
  ours: [figures/fig12-axial-interaction]
  note: Only the exponent is printed, so no published curve is drawn.
- item: Fig. 13
  shows: Peak storey drifts, six storeys
  ours: [figures/fig13-drift-6F]
- item: Fig. 14
  shows: Peak storey drifts, ten storeys
  ours: [figures/fig14-drift-10F]
- item: Fig. 15
  shows: Orbits of the control floor
  ours: [figures/fig15-orbits]
- item: Fig. 16
  shows: Interaction of the peak base shear
  ours: [figures/fig16-shear-interaction]
  note: The printed ends are of different waves, so no published curve is drawn.
- item: Fig. 17
  shows: Interaction of the peak axial force
  ours: [figures/fig17-axial-interaction]
  note: Only the exponents are printed, so no published curve is drawn.
- item: Fig. 18
  shows: Orthogonal coefficients, static
  ours: [figures/fig18-coefficients]
- item: Fig. 19
  shows: The static axial force against its estimate
  ours: [figures/fig19-estimates]
- item: Fig. 20
  shows: Orthogonal coefficients, dynamic
  ours: [figures/fig20-coefficients]
- item: Fig. 21
  shows: The dynamic axial force against its estimate
  ours: [figures/fig21-estimates]
