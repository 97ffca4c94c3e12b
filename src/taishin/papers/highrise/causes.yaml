# Why a claim may differ. The first key that matches a claim's id gives its cause.
# docs/studies/highrise.md has the trials behind these.
highrise.period*: &refit >-
  An assumption of the tower has changed since `taishin calibrate highrise` was last run.
highrise.base_shear*: *refit
highrise.best_for_shear: >-
  The bare frame yields, which caps its shear, and dampers add their own strength. The shear can only fall if they
  make the response much smaller, and the stand-in's velocity spectrum is level over all the periods of the sweep.
  No trial wave puts the least at the published level, so the lost wave is the likely cause and not a proven one.
highrise.best_for_drift: >-
  On the stand-in's level velocity spectrum a stiffer building tends to drift less, so the least lies at the end
  of the sweep. The curve is flat and uneven there, so the level moves with the phase and the assumed inputs.
highrise.frame_undamaged: >-
  The level follows the strength of the lost wave, and the stand-in is probably the stronger. It agrees with the
  stand-in at three quarters of its strength, and with a trial wave of the same strength at 4 s alone.
highrise.frame_share_falls: >-
  The dampers shorten the period, which can move the frame to a peak of this one wave's spectrum.
highrise.margin_*: >-
  The dampers' stiffness and layout are assumed, and the wave is a stand-in.
