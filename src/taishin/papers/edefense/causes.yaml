# Why a claim may differ. The first key that matches a claim's id gives its cause.
# docs/studies/edefense.md has the trials behind these.
edefense.h15.x.share_*: >-
  The stand-in for SAN puts more energy into H-1/5 than the test did, which drives storey 5 further. It agrees
  under a weaker wave, and with weaker dampers.
edefense.h23.y.share_*: >-
  The stand-in for SAN puts more energy into H-2/3 than the test did, so the frame's dampers yield more. A
  weaker wave, or stronger dampers, close under half of the gap, so this is only part of the cause.
edefense.v15.y.share_*: >-
  The oil dampers' make is lost, and the assumed ones are too effective: it agrees with softer ones. The
  yielding device of storey 6 also broke in this test.
edefense.[hv]*.share_*: >-
  The dampers' sizes are assumed, and the stand-in for SAN is scaled to F-07 alone.
edefense.member.x.*: >-
  The paper's text does not give the beams of floor 4, and G5 is assumed there. With G3 it agrees.
edefense.member.y.*: >-
  The storey heights and the beams of floor 4 are assumed.
edefense.beam_*: >-
  The spans are assumed, and they set the beam ends' elastic moments.
edefense.shear_model: >-
  The trilinear rule itself. The second branch runs below the pushover where the frame works, most of all in
  storey 4, whose stiff top beams hinge early; so the frame takes energy from storey 5.
edefense.storey_distribution: >-
  Eq. 6 is for storeys that yield without hardening. Here both the frame and the substitute storeys harden,
  and viscous damping takes much of the energy, so the eighth power concentrates too much. The paper does not
  say which corner is a storey's yield shear, and the substitute storeys' strengths are fitted, not known.
edefense.effective_deformation: >-
  The order of the two steel set-ups follows their drifts. In the tests, SAN and HOG put far less energy into
  H-2/3 than into H-1/5; the stand-ins do not, so the two ratios come out nearly equal.
edefense.oil_takes_more: >-
  The sizes of both kinds of damper are assumed.
edefense.shares_alike: >-
  The dampers' strengths are assumed, and under the weakest wave the steel ones may stay elastic.
edefense.f07.*: &refit >-
  The inputs or waves differ from those that it was fitted with; run `taishin calibrate edefense`.
edefense.h*.period: *refit
