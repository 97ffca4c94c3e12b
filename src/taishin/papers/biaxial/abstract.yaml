heading: "Ozawa et al.: RC housing under oblique input"
paper: >-
  Ozawa, Itakura and Izumi, Biaxial interaction of the lateral capacity, and varying column axial force, of mid- and
  high-rise RC housing
claim: A column's axial force under oblique input can be roughly estimated from the two axes' results and the capacity's interaction.
tested_by: ["biaxial.*.axial_*"]
figure: fig19-estimates
