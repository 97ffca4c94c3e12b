kind: shear
title: Five-storey office
damping: {ratio: 0.02, stiffness: initial}
storeys:
- height: 4.0
  mass: 500000.0
  springs:
    frame: {law: bilinear, damped: true, stiffness: 400000000.0, strength: 7400000.0, hardening: 0.05}
    damper: {law: bilinear, damped: false, stiffness: 490332500.00000006, strength: 2451662.5000000005, hardening: 0.02}
- height: 3.6
  mass: 500000.0
  springs:
    frame: {law: bilinear, damped: true, stiffness: 390000000.0, strength: 6700000.0, hardening: 0.05}
    damper: {law: bilinear, damped: false, stiffness: 480325714.2857143, strength: 2221506.4285714286, hardening: 0.02}
- height: 3.6
  mass: 500000.0
  springs:
    frame: {law: bilinear, damped: true, stiffness: 340000000.0, strength: 5800000.0, hardening: 0.05}
    damper: {law: bilinear, damped: false, stiffness: 420285000.00000006, strength: 1921302.8571428573, hardening: 0.02}
- height: 3.6
  mass: 500000.0
  springs:
    frame: {law: bilinear, damped: true, stiffness: 270000000.0, strength: 4500000.0, hardening: 0.05}
    damper: {law: bilinear, damped: false, stiffness: 330223928.5714286, strength: 1491011.0714285716, hardening: 0.02}
- height: 3.6
  mass: 500000.0
  springs:
    frame: {law: bilinear, damped: true, stiffness: 170000000.0, strength: 2800000.0, hardening: 0.05}
    damper: {law: bilinear, damped: false, stiffness: 200135714.2857143, strength: 930631.0714285715, hardening: 0.02}
dampers: []
p_delta: true
