# The paper's figures and tables, in the order in which its text first names them.
- item: Fig. 1
  shows: The two buildings
  ours: [figures/fig01-buildings]
  note: The notch's corner and the walls are fitted.
- item: Table 1
  shows: The bars
  ours: [tables/table01-bars]
  note: Ours alone, since the printed one is lost.
- item: Fig. 2
  shows: Backbones of the springs
  ours: [figures/fig02-backbones]
- item: Fig. 3
  shows: Their cyclic laws
  ours: [figures/fig03-loops]
- item: Fig. 4
  shows: Elastic modes
  ours: [figures/fig04-modes]
- item: Fig. 5
  shows: Spectra of the waves
  ours: [figures/fig05-waves]
- item: Table 2
  shows: The waves
  ours: [tables/table02-waves]
  note: Ours alone, since the printed one is lost.
- item: Fig. 6
  shows: The pushover of Model 1
  ours: [figures/fig06-pushover-model1]
- item: Fig. 7
  shows: The pushover of Model 2
  ours: [figures/fig07-pushover-model2]
- item: Fig. 8
  shows: The equivalent SDOF systems
  ours: [figures/fig08-equivalent]
- item: Fig. 9
  shows: The scale factor against the equivalent displacement
  ours: [figures/fig09-scale]
- item: Fig. 10
  shows: Peak roof displacement against the input direction
  ours: [figures/fig10-angles]
- item: Fig. 11
  shows: Peak drifts against those at the ultimate point
  ours: [figures/fig11-drifts]
