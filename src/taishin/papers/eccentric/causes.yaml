# Why a claim differs with the shipped inputs. A cause names the trial, in the study's file, in which the claim agrees.
eccentric.model?.axis_ultimate:
  trial: wider-layouts
  cause: >-
    The lost wall positions set how the axis turns as the building yields, and the calibrated claims do not fix them.
eccentric.model1.critical_angle:
  trial: wider-layout-at-all-angles
  cause: >-
    The worst direction follows the lost wall positions too. With that layout the roof moves only half as far as at the
    ultimate point, so that claim then differs.
eccentric.model1.first_mode:
  unexplained: It is lower still with the wider layout, and with other seeds for the two random phases.
