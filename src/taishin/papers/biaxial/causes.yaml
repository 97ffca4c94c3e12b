# Why a claim may differ from the paper, by its id or by a pattern of ids. The first key that matches is used.
# docs/studies/biaxial.md has the runs behind these.

biaxial.*.period_y[23]: >-
  The paper's model seems to have vertical masses, and to list a vertical mode as the third along y.

biaxial.*.capacity_90: >-
  It follows the lost depth, number of walls and weight, and the assumed strength and hardening of the bars.

biaxial.*.alpha_static: >-
  The paper's exponents do not fit its own points: its ten-storey (a, b) = (0.99, 0.53) needs 4.8, and its
  six-storey capacity at 45 deg lies outside every such curve. It does not say how it fitted them.

biaxial.*.beta_static: >-
  The x beams yield at nearly every oblique angle, so the x part stays whole and the curve is almost a square. The
  paper does not say how it splits the force or fits the curve, and its alpha does not fit its own points.

biaxial.*.axial_*: >-
  It follows where C2 stands and how the lost wall shares its axial force with its columns. The y part grows more
  slowly than b until the wall's far column lifts, and then faster.

biaxial.*.peak_shear_*: >-
  Damping in proportion to stiffness, set at the first mode along x, damps the stiffer y direction two to three
  times as much. It agrees with less damping, and under the stronger soil type 2 waves that the text names.

biaxial.*.alpha_dynamic: >-
  It moves by 1 or more from one phase to another, and two of the three phases are stand-ins.

biaxial.*.beta_dynamic: >-
  The parts are taken when the column is most compressed, and one direction then carries nearly all. The paper does
  not say how it splits a peak. Its larger response along y would also bring the two peaks together.

biaxial.*.displacement_45: >-
  The block moves almost wholly along x, so this is the frames' response to 0.71 of the wave over that to the whole
  wave, which scatters with the phase. Two of the three phases are stand-ins.

biaxial.10f.[ab]_*: >-
  At 45 deg the paper's peak shear equals its static capacity, so its x component is the frames' whole strength.
  Here the walls respond less (see the peak shear at 90 deg), and the two directions seldom peak together.

biaxial.wave.*: >-
  The paper's method of synthesis is not given.

biaxial.*: >-
  The plan, the heights and the weights are lost, and are assumed or fitted here.
