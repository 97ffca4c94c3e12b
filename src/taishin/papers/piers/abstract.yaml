heading: "Kimata et al.: RC piers by four codes"
paper: Kimata, Phamavanh, Ishikawa and Tanabe, Nonlinear dynamic analysis of RC columns by the lattice equivalent continuum model
claim: Piers designed to the JSCE and NZ codes deform more in an earthquake; Caltrans and EC8 give more conservative designs.
# Conclusion (3). Section 4 rests it on the displacements, and on the strength of the EC8 piers.
tested_by: [piers.displacement_order, piers.ec8_strongest]
figure: fig05-static
