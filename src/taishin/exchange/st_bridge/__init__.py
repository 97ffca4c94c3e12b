"""A general frame from ST-Bridge, the XML format in which Japanese design programs exchange a building.

Floors and supports:

- Slabs and beams that join at one level form a deck, which may slope. Decks within 1.5 m of each other in height are
  one rigid floor. It has the name of the nearest `StbStory`, or else its height, such as `z2.7`.
- A floor's area is that of its slabs in plan, with their openings. Without slabs, it is what its girders enclose.
- A ramp, a raised deck, or a small canopy between the levels is tied to no floor. Its mass goes to the nearest.
- A column or a wall with nothing below it stands on a support. That is pinned where foundation girders run both ways,
  and else fixed. A column on a beam of a floor has none. Slabs on the ground have no weight, and no soil holds a
  basement.
- Nodes within 10 mm of each other are merged.

Members:

- They run from node to node. Offsets across a column or a beam are rigid arms. Those along it, and those of braces, are
  left out.
- Ends are rigid, unless the file says `PIN`, which version 2.1 cannot. Column bases are rigid too.
- Slabs add nothing to a girder.
- Secondary beams get `structural: false`, unless they hold a column, a brace, a wall or a girder's end, carry such a
  beam, or lie off the floors. A cantilever holds nothing.
- Braces are `tension_only`, unless the file says `TENSIONANDCOMPRESSION`. Those in the plane of a floor carry nothing.
- Walls get `structural: false` if they are under 120 mm thick, have slits, have `r0` over 0.4, do not reach from floor
  to floor, or are no upright quadrilateral. `r0²` is the openings' share of the area. Other walls get the
  `opening_factor` `1 − 1.25 r0`.
- Footings, piles, parapets and splices are left out.
- Damping is 2 % for steel and 3 % for RC, on the tangent stiffness, or `--damping`. P-delta is on.

Sections:

- With haunches, tapers or ends that differ, a member has its weaker end all along. A brace has its thinnest part.
- A steel column has its web along Y in the reference direction, and else along X, before `rotate`.
- A round RC column becomes a square with the same area and bars.
- A column has one ring of equal bars with the whole area. The count in X is that of a face that runs along X. Hoops
  have the fewer legs both ways.
- A wall has the lighter bars of its two directions. Bars along edges and round openings are left out.
- Without bars, or with main bars under D13, a member has the least that Japanese rules allow: 0.4 % at each face of a
  beam, 0.8 % in a column, 0.2 % of hoops, and 0.25 % in a wall.
- Concrete is that of the member, its section, its level or the building, whichever comes first, and else FC21.
- Steel without a grade is SS400. Bars have the grade that the file lists for their size, and else SD295.
- A pipe whose `D` is no more than its walls has the diameter in its name, so `P-191*60` is 191 × 6.0 mm.

The encoding may be UTF-8, UTF-16 or Shift_JIS, whatever the file declares. These are refused, with the element and its
id, and no model file is written:

- SRC, CFT and undefined members, RC braces, and members that bend between their ends;
- isolators, isolation storeys, dampers, and any unknown kind of member;
- a maker's product in place of a shape, an H with unequal flanges, and an unknown grade or size of bar;
- a missing node, section or shape, a repeated id, and a building that is a mechanism or has no floor;
- a file that is cut off, or has a DOCTYPE.
"""
