# A motion of each kind, to copy into config/motions.yaml. Paths are from the study folder, and bare numbers are SI.

# A record as it is. K-NET, PEER and the other agencies' files state their own unit and time step.
as-recorded:
  record: {file: examples/records/made-up.NS}
  stand_in: a real K-NET record         # every figure and table then says so; delete it for a real record

# A file that leaves something open takes `unit`, `dt` or `component`, and one that drifts takes a `baseline`, as in
#   record: {file: data/my-wave.csv, unit: gal, dt: 0.01, component: NS, baseline: linear}

to-a-pga:
  record: {file: "peer:elcentro-180"}   # one of the records that come with taishin
  pga: 400 gal

to-a-pgv:
  record: {file: "peer:elcentro-180"}
  pgv: 50 kine
  duration: 30                          # s

two-components:
  record: {file: "peer:elcentro-180"}
  transverse: {file: "peer:elcentro-270"}   # 90 degrees counter-clockwise from the first
  scale: 1.5

fitted-with-a-recorded-phase:
  record: {file: "peer:elcentro-180"}
  target: kokuji:very-rare:soil2        # or a file of period and acceleration

fitted-with-a-random-phase:
  seed: 1
  target: kokuji:rare:bedrock
  duration: 30
