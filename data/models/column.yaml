# An RC column, for example:  taishin pushover data/models/column.yaml --drift 0.04 -o push.nc
kind: column
title: A 400 mm square column under a fifth of its crushing load
formulation: lattice       # or fibre, which is faster and cannot fail in shear
height: 1.6
width: 0.4
depth: 0.4                 # along the load
axial_load: 819.0e+3
p_delta: true
concrete: {strength: 25.6e+6}
# Grades and bar names will do too, and a ring of bars: {count: [3, 3], area: D19, yield_strength: SD345}
bars: {yield_strength: 474.0e+6, layers: [[0.062, 9.4e-4], [0.2, 6.3e-4], [0.338, 9.4e-4]]}   # depth from the face, area
hoops: {yield_strength: 333.0e+6, ratio: 0.0106, spacing: 0.08}                               # leg area / (width spacing)
top_mass: 83.5e+3          # these two are for a time history
damping: {ratio: 0.03, stiffness: tangent}
