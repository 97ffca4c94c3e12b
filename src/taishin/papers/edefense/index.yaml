# The paper's figures and tables, in the order in which its text first names them.
- item: Table 11
  shows: The set-ups
  ours: [tables/table11]
  note: F-09 is listed and not run, as the paper gives no result of it.
- item: Fig. 19
  shows: Where the set-ups have their dampers
  ours: [figures/fig19]
- item: Table 12
  shows: The waves
  ours: [tables/table12]
- item: Fig. 20
  shows: Their accelerations
  ours: [figures/fig20]
  note: Three of the four are stand-ins.
- item: Fig. 21
  shows: Their velocity and energy spectra
  ours: [figures/fig21]
- item: Fig. 22
  shows: Spectra of SAN and its compressions
  ours: [figures/fig22]
- item: Fig. 23
  shows: Elevations and plan of the model
  ours: [figures/fig23]
  note: The sizes are assumed.
- item: Table 13
  shows: Sections
  ours: [tables/table13]
- item: Table 14
  shows: Tests of the steels
  ours: [tables/table14]
- item: Fig. 24
  shows: The pushover against the skeleton of the test
  ours: [figures/fig24]
  note: The skeleton is our member model's, since the test's is lost.
- item: Fig. 25
  shows: The trilinear springs against the pushover
  ours: [figures/fig25]
- item: Fig. 26
  shows: Loops of the member and shear models
  ours: [figures/fig26]
- item: Fig. 27
  shows: Their histories of absorbed energy
  ours: [figures/fig27]
- item: Table 15
  shows: Energies of each shaking
  ours: [tables/table15-x, tables/table15-y]
- item: Fig. 28
  shows: The storeys' shares of the energy
  ours: [figures/fig28]
- item: Fig. 29
  shows: The dampers' share of the energy
  ours: [figures/fig29]
  note: Computed only, since the tests' data are lost.
- item: Fig. 30
  shows: The dampers' effective deformation ratio
  ours: [figures/fig30]
  note: Computed only, since the tests' data are lost.
- item: Fig. 31
  shows: The steps of the energy method
  ours: [figures/fig31, tables/chain]
  note: With its error when it is run end to end.
- item: Fig. 32
  shows: The storeys' shares by eq. 6
  ours: [figures/fig32]
- item: Fig. 33
  shows: The energy of the storeys against that of their beam ends
  ours: [figures/fig33]
- item: Fig. 34
  shows: The same by floor
  ours: [figures/fig34]
- item: Fig. 35
  shows: How a storey's energy goes to its beams
  ours: [figures/fig35]
- item: Table 16
  shows: The result of that step
  ours: [tables/table16]
- item: Fig. 36
  shows: The numbers of the beam ends
  ours: [figures/fig36]
- item: Table 17
  shows: Beam-end energies by eq. 13
  ours: [tables/table17]
