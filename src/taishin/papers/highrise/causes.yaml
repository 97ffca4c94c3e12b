# Why a claim differs with the shipped inputs. A cause names the trial, in the study's file, in which the claim agrees.
highrise.best_for_shear:
  unexplained: >-
    It stays at 0.01 with a fixed damper stiffness, a stronger wave and a wave of longer periods.
highrise.frame_undamaged:
  trial: longer-periods
  cause: >-
    Nothing is printed of the wave beyond 3.2 s, where the tower's periods lie, and the stand-in is assumed to fade
    there. The level follows that part of its spectrum.
