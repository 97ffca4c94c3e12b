kind: sweep
title: A five-storey office with steel dampers
model: examples/models/shear.yaml
motions: [as-recorded]
scales: [0.5, 1.0]
damper_levels: [0.1]
