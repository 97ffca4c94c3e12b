# The paper's figures and tables, in the order in which its text first names them.
- item: Fig. 1
  shows: The continuum and its lattices
  ours: [figures/fig01-lattices]
  note: A sketch of our own.
- item: Fig. 2
  shows: The cyclic laws of concrete and steel
  ours: [figures/fig02-laws]
  note: Ours, since the paper's are lost.
- item: Fig. 3
  shows: The input waves
  ours: [figures/fig03-waves]
  note: Stand-ins.
- item: Fig. 4
  shows: The JSCE pier of Case A and its mesh
  ours: [figures/fig04-model]
- item: Table 1
  shows: The conditions of design
  ours: [tables/table01-conditions]
- item: Table 2
  shows: The sixteen piers
  ours: [tables/table02-piers]
- item: Fig. 5
  shows: The static analyses
  ours: [figures/fig05-static]
- item: Table 3
  shows: Capacities in flexure and in shear
  ours: [tables/table03-capacities]
- item: Fig. 6
  shows: Time histories of Case A
  ours: [figures/fig06-case-A]
- item: Fig. 7
  shows: Time histories of Case B
  ours: [figures/fig07-case-B]
- item: Fig. 8
  shows: Time histories of Case C
  ours: [figures/fig08-case-C]
- item: Fig. 9
  shows: Time histories of Case D
  ours: [figures/fig09-case-D]
