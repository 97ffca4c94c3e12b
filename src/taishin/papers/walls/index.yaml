# The paper's figures and tables, in the order in which its text first names them.
- item: Fig. 1
  shows: The deformation after shear failure
  ours: [figures/fig01-crushing]
  note: A sketch of our own.
- item: Fig. 2
  shows: The strut's stress against its strain
  ours: [figures/fig02-strut]
  note: Assumed, since the paper's curve is lost.
- item: Fig. 3
  shows: The components of the drift
  ours: [figures/fig03-components]
  note: Their sizes in the example walls, where the paper sketches their shapes.
- item: Fig. 4
  shows: Shear stress against drift
  ours: [figures/fig04-load-drift]
  note: Of assumed example walls, since the paper's tests are not described.
- item: Fig. 5
  shows: Vertical strain against drift
  ours: [figures/fig05-elongation]
  note: Of assumed example walls, since the paper's tests are not described.
- item: Fig. 6
  shows: The neutral axis after flexural yield
  ours: [figures/fig06-neutral-axis]
  note: A sketch of our own.
- item: Fig. 7
  shows: The strains of the base at flexural yield
  ours: [figures/fig07-yield-strains]
  note: A sketch of our own.
- item: Fig. 8
  shows: Measured against computed ultimate drift
  ours: [figures/fig08-tests]
  note: Of the tests that the study names, not the paper's.
  none_because: The paper gives no data of its 33 specimens. Set `tests.file` to draw it for other tests.
- item: Table 1
  shows: The sources of those specimens
  ours: [tables/table01-sources]
- item: Fig. 9
  shows: Ductility against shear stress
  ours: [figures/fig09-ductility]
  note: Of assumed example walls, since the paper's example is not described.
