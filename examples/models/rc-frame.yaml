# A two-storey RC school block with a spandrel along its north side and walls in its end frames.
#   taishin limit examples/models/rc-frame.yaml --target kokuji:very-rare:soil2 -o limit.nc
kind: frame
title: A made-up RC block with short columns
damping: {ratio: 0.03, stiffness: tangent}
storeys:
  - {height: 3.8, mass: 130e3, inertia: 2.9e6, centre: [7.0, 4.0]}
  - {height: 3.5, mass: 110e3, inertia: 2.4e6, centre: [7.0, 4.0]}

sections:
  column:
    kind: rc_column
    width: 0.55
    depth: 0.55
    concrete: FC21
    bars: {yield_strength: SD345, count: [4, 4], area: 387 mm2}
    hoops: {yield_strength: SD295, ratio: 0.0012}
  beam:
    kind: rc_beam
    width: 0.35
    depth: 0.7
    concrete: FC21
    bars: &beam-bars {yield_strength: SD345, top_area: 1548 mm2, bottom_area: 1161 mm2}
    hoops: &mesh {yield_strength: SD295, ratio: 0.0025}
    slab: &slab {overhang: 0.7, thickness: 0.13, bars: *mesh}
  spandrel:
    kind: rc_beam
    width: 0.35
    depth: 0.7
    concrete: FC21
    bars: *beam-bars
    hoops: *mesh
    slab: *slab
    spandrel: {height: 1.3, thickness: 0.12, bars: *mesh}
  wall:
    kind: rc_wall
    thickness: 0.15
    concrete: FC21
    bars: *mesh

frames:
  - name: south
    direction: x
    offset: 0.0
    lines: [0.0, 7.0, 14.0]
    columns: [[column, column, column], [column, column, column]]
    beams: [[beam, beam], [beam, beam]]
    foundation: [beam, beam]
    joint_loads: [[160e3, 320e3, 160e3], [135e3, 270e3, 135e3]]
  - name: north
    direction: x
    offset: 8.0
    lines: [0.0, 7.0, 14.0]
    columns: [[column, column, column], [column, column, column]]
    beams: [[spandrel, spandrel], [beam, beam]]
    foundation: [spandrel, spandrel]
    joint_loads: [[160e3, 320e3, 160e3], [135e3, 270e3, 135e3]]
  - name: west
    direction: y
    offset: 0.0
    lines: [0.0, 8.0]
    columns: [[column, column], [column, column]]
    walls: [[wall], [wall]]
    joint_loads: [[160e3, 160e3], [135e3, 135e3]]
  - name: east
    direction: y
    offset: 14.0
    lines: [0.0, 8.0]
    columns: [[column, column], [column, column]]
    walls: [[wall], [wall]]
    joint_loads: [[160e3, 160e3], [135e3, 135e3]]
