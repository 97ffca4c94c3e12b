# A made-up site: no borehole stands behind these numbers. docs/reference/config.md explains the keys.
#   taishin synthesize --target kokuji:very-rare:bedrock --seed 1 -o bedrock.nc
#   taishin site examples/sites/soft-clay.yaml --motion bedrock.nc -o surface.nc --plot site.png
title: a made-up clay site
water_table: 2.0                        # m below the surface

layers:                                 # from the surface down; bare numbers are SI
  - name: clay crust
    thickness: 3.0
    velocity: 165
    density: 1.8 t/m3
    curves: {kind: darendeli, plasticity_index: 40, ocr: 3}
  - name: soft clay
    thickness: 6.0
    velocity: {origin: assumed, value: 160, unit: m/s, range: [155, 175], reason: Made up}
    density: 1.6 t/m3
    curves: &clay {kind: hardin_drnevich, reference_strain: 0.18 %, max_damping: 17 %, min_damping: 2 %}
  - name: firm clay
    thickness: 9.0
    velocity: 200
    density: 1.7 t/m3
    curves: *clay
  - name: dense sand
    thickness: 7.0
    velocity: 290
    density: 1.9 t/m3
    curves:
      kind: table
      strain_unit: percent
      damping_unit: percent
      strain:        [0.0001, 0.001, 0.01, 0.03, 0.1,  0.3,  1,    3]
      modulus_ratio: [1.0,    0.99,  0.9,  0.76, 0.52, 0.28, 0.11, 0.04]
      damping:       [1.0,    1.2,   2.8,  5.5,  10.5, 15.5, 19,   20]

bedrock: {velocity: 450, density: 2.0 t/m3, damping: 0.01}
