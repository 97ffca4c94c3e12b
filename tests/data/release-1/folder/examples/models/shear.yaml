# A made-up five-storey steel office as a shear building. Units are SI: m, s, kg, N, Pa.
kind: shear
title: Five-storey office
damping: {ratio: 0.02, stiffness: initial}   # of the first mode; or `tangent`
p_delta: true

# From the bottom up. `mass` is that of the floor above the storey.
# Each spring is a law of storey shear against storey drift, under a name of your choice.
# A study's `damper_levels` resize the springs called `damper`, all by one factor.
storeys:
  - height: 4.0
    mass: 500e3
    springs:
      frame: {law: bilinear, stiffness: 400e6, strength: 7400e3, hardening: 0.05}
      damper: {law: bilinear, stiffness: 490e6, strength: 2450e3, hardening: 0.02, damped: false}
  - height: 3.6
    mass: 500e3
    springs:
      frame: {law: bilinear, stiffness: 390e6, strength: 6700e3, hardening: 0.05}
      damper: {law: bilinear, stiffness: 480e6, strength: 2220e3, hardening: 0.02, damped: false}
  - height: 3.6
    mass: 500e3
    springs:
      frame: {law: bilinear, stiffness: 340e6, strength: 5800e3, hardening: 0.05}
      damper: {law: bilinear, stiffness: 420e6, strength: 1920e3, hardening: 0.02, damped: false}
  - height: 3.6
    mass: 500e3
    springs:
      frame: {law: bilinear, stiffness: 270e6, strength: 4500e3, hardening: 0.05}
      damper: {law: bilinear, stiffness: 330e6, strength: 1490e3, hardening: 0.02, damped: false}
  - height: 3.6
    mass: 500e3
    springs:
      frame: {law: bilinear, stiffness: 170e6, strength: 2800e3, hardening: 0.05}
      damper: {law: bilinear, stiffness: 200e6, strength: 930e3, hardening: 0.02, damped: false}
