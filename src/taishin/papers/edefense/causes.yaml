# Why a claim differs with the shipped inputs. A cause names the trial, in the study's file, in which the claim agrees.
edefense.v15.x.share_frame: &softer_oil_dampers
  trial: softer-oil-dampers
  cause: >-
    The oil dampers' make is lost, and the assumed ones are too effective.
edefense.v15.x.share_storey6: *softer_oil_dampers
edefense.v15.x.share_frame_el2: *softer_oil_dampers
edefense.v15.y.share_frame: *softer_oil_dampers
edefense.v15.y.share_storey5: *softer_oil_dampers
edefense.v15.y.share_storey6: *softer_oil_dampers
edefense.v15.y.share_frame_el2: *softer_oil_dampers
edefense.h23.y.share_frame: &stronger_dampers
  trial: stronger-dampers
  cause: >-
    The steel dampers' strength is lost, and is taken as the same in both directions. Y needs stronger ones, with
    which H-1/5 in X differs.
edefense.h15.y.share_frame: *stronger_dampers
edefense.h15.y.share_storey6: *stronger_dampers
edefense.h23.y.share_storey6: &less_damping
  trial: less-damping
  cause: >-
    The damping is assumed, and these miss narrowly with 2 %.
edefense.f07.y.share_frame_el2: *less_damping
edefense.member.y.energy: *less_damping
edefense.h23.x.ve_el2: &north_south_in_x
  trial: north-south-in-x
  cause: >-
    The paper does not name El Centro's components. The east-west one, which we put in X, has a peak of energy at
    F-07's period, where its scale is fitted.
edefense.h15.x.ve_el2: *north_south_in_x
edefense.v15.x.ve_el2: *north_south_in_x
edefense.h23.x.ve_san08: &weaker_san_in_x
  trial: weaker-san-in-x
  cause: >-
    One shape stands in for both components of SAN. Its scale is fitted to F-07, whose V_E in X lies further above
    that shape than the other tests' do.
edefense.h23.x.ve_san06: *weaker_san_in_x
edefense.h23.y.ve_tok: &shaped_waves
  trial: shaped-waves
  cause: >-
    The stand-ins for TOK and HOG have design spectra, with too much energy at the periods of the stiffer set-ups. The
    trial's are shaped on these same printed values.
edefense.h23.y.ve_hog: *shaped_waves
edefense.h15.y.ve_hog: *shaped_waves
edefense.v15.y.ve_hog: *shaped_waves
edefense.member.x.storey4:
  trial: g3-on-floor-4
  cause: >-
    The text does not give the beams of floor 4, and G5 is assumed there.
edefense.beam_distribution:
  trial: stiffer-bearings
  cause: >-
    The substitute storeys' hardening is assumed, and this misses narrowly with 0.2.
edefense.h15.x.ve_hog:
  unexplained: >-
    The stand-in for HOG gives too much, and the one that is shaped on the tests in Y too little.
edefense.f07.x.share_frame_el2: &share_frame_el2
  unexplained: >-
    Our frame takes about twice its measured share. Less damping and stiffer bearings do not close the gap, nor does
    El Centro's other component in X or a higher damper level in Y.
edefense.h23.y.share_frame_el2: *share_frame_el2
edefense.member.x.energy:
  unexplained: >-
    Ours is twice the paper's. A weaker SAN closes two thirds of the gap, but then misses the measured V_E. Other
    beams on floor 4, less damping and stiffer bearings close none of it.
edefense.member.y.upper_part:
  unexplained: >-
    It is still 0.60 if the beams of floor 4 are no stiffer than the others.
edefense.shear_model:
  unexplained: >-
    The gap is still 0.08 if the beams of floor 4 are no stiffer than the others, and 0.10 with stiffer bearings.
edefense.storey_distribution:
  unexplained: >-
    No trial on the damping, the bearings or the slab of floor 4 brings the gap below 0.24.
