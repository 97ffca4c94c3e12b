# Why a claim may differ from the paper, by its id or by a pattern of ids. The first key that matches is used.
# docs/studies/eccentric.md has the runs behind these.

eccentric.*.axis_ultimate: >-
  The lost wall positions set how the axis turns as the building yields, and the elastic axis does not fix
  them. With a wall of two bays in the edge frame X6 it agrees, but the elastic axis then does not.

eccentric.*.critical_angle: >-
  The roof's peak is broad and jagged over the angles, so the worst angle moves by tens of degrees with the
  random phase. It also follows the lost wall positions.

eccentric.*.*: >-
  The bars and the wall positions are lost, and are assumed or fitted here.
