# Why a claim may differ from the paper, by its id or by a pattern of ids. The first key that matches is used.
# docs/studies/piers.md has the runs behind these.

piers.a.nz.capacity: >-
  Of the 7 m piers this one has the fewest bars, so the axial load gives much of its capacity. Neither the mesh
  nor the shaft's weight explains it. The paper's lost concrete law is the likely cause, which the text cannot
  confirm.

piers.c.nz.capacity: >-
  This pier has the fewest bars of all, so the axial load gives much of its capacity. Without the shaft's
  weight it agrees, and the paper does not say whether it counted that.

piers.*: >-
  It agrees with the settings that are shipped, so look for the cause in what was changed.
