# Why a claim differs with the shipped inputs. A cause names the trial, in the study's file, in which the claim agrees.
eccentric.model?.axis_ultimate:
  trial: wider-layouts
  cause: >-
    The lost wall positions set how the axis turns as the building yields, and the calibrated claims do not fix them.
