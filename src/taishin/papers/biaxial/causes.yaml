# Why a claim differs with the shipped inputs. A cause names the trial, in the study's file, in which the claim agrees.
biaxial.6f.period_y2: &vertical_modes
  trial: vertical-modes
  cause: >-
    The paper's model seems to have vertical masses, and to list a vertical mode as the third along y.
biaxial.6f.period_y3: *vertical_modes
biaxial.10f.period_y3: *vertical_modes
biaxial.6f.capacity_90:
  trial: more-hardening
  cause: >-
    The bars' hardening is assumed, and this misses narrowly with 0.001. The walls' bars are stretched by up to 19 %
    here, so it counts for much.
biaxial.6f.peak_shear_90: &damping_along_walls
  trial: damping-along-walls
  cause: >-
    Damping in proportion to stiffness, set at the first mode along x, damps the walls' direction two to three times
    as much. The waves of soil type 2 close the gap too.
biaxial.10f.peak_shear_90: *damping_along_walls
biaxial.10f.displacement_45: &soil_type_2
  trial: soil-type-2
  cause: >-
    The text names soil type 2, though its Table 7 has the peaks of the weaker bedrock waves that we use.
biaxial.10f.a_dynamic: *soil_type_2
biaxial.6f.displacement_45:
  trial: other-phases
  cause: >-
    It scatters with the phase, and two of the three phases are stand-ins.
biaxial.6f.axial_scatter_static: &axial_scatter_static
  unexplained: >-
    Neither the other reading of R_T, nor the feet, the hardening or the number of bays moves it by more than 0.013.
biaxial.10f.axial_scatter_static: *axial_scatter_static
