# The sections of Ozawa, Itakura and Izumi, in the paper's own units: mm and N/mm2.
# A row holds from its storey up to the next row. A storey's beams are those of the floor above it.
bar_areas:
  origin: published
  reason: Nominal areas of deformed bars, JIS G 3112
  unit: mm2
  value: {10: 71.33, 13: 126.7, 19: 286.5, 22: 387.1, 25: 506.7, 29: 642.4, 32: 794.2, 35: 956.6}
main_bar_strength: {origin: published, value: 390, unit: N/mm2, reason: "SD390, Tables 1 to 4"}
wall_bar_strength: {origin: published, value: 295, unit: N/mm2, reason: "SD295A, Table 5"}
foundation_beam: {origin: published, value: [1000, 2500], unit: mm, reason: The notes of Tables 1 and 2}

blocks:
  6:
    beams:
      origin: published
      reason: Table 1. The width of G2 at the second and third floors is printed as 60, and read as 600
      # Each layer of the bars of G1 and G2 is [count, diameter].
      value:
        - {storey: 1, concrete: 36, G1: [550, 750], G2: [600, 850], G11: [400, 700], layers: [[5, 32]]}
        - {storey: 3, concrete: 36, G1: [500, 750], G2: [500, 750], G11: [400, 700], layers: [[5, 29]]}
        - {storey: 4, concrete: 30, G1: [500, 750], G2: [500, 750], G11: [400, 700], layers: [[5, 25]]}
        - {storey: 5, concrete: 30, G1: [450, 700], G2: [450, 700], G11: [400, 700], layers: [[5, 25]]}
        - {storey: 6, concrete: 30, G1: [450, 700], G2: [450, 700], G11: [400, 700], layers: [[4, 22]]}
    G11_bars: {origin: published, value: [4, 19], reason: Table 1}
    columns:
      origin: published
      reason: Table 3
      value:
        C1: [850, 750]
        C2: [800, 700]
        bars: [6, 4]
        hoops: {legs: 4, spacing: 100, strength: 295}
        rows:
          - {storey: 1, concrete: 36, bar: 35, hoop: 13}
          - {storey: 2, concrete: 36, bar: 32, hoop: 13}
          - {storey: 4, concrete: 36, bar: 29, hoop: 10}
          - {storey: 6, concrete: 36, bar: 25, hoop: 10}
    wall: {origin: published, reason: Table 5, value: {thickness: 180, bar: 10, spacing: 150, layers: 2}}
  10:
    beams:
      origin: published
      reason: Table 2
      value:
        - {storey: 1, concrete: 42, G1: [600, 900], G2: [600, 900], G11: [400, 700], layers: [[5, 35], [3, 35]]}
        - {storey: 3, concrete: 42, G1: [600, 850], G2: [600, 850], G11: [600, 850], layers: [[5, 35], [3, 32]]}
        - {storey: 5, concrete: 36, G1: [550, 800], G2: [550, 800], G11: [400, 700], layers: [[5, 32], [3, 29]]}
        - {storey: 7, concrete: 36, G1: [550, 750], G2: [500, 750], G11: [400, 700], layers: [[5, 32], [2, 29]]}
        - {storey: 8, concrete: 36, G1: [550, 750], G2: [550, 750], G11: [400, 700], layers: [[5, 29], [2, 25]]}
        - {storey: 9, concrete: 30, G1: [500, 750], G2: [500, 750], G11: [400, 700], layers: [[5, 25], [2, 22]]}
        - {storey: 10, concrete: 30, G1: [500, 700], G2: [500, 700], G11: [400, 700], layers: [[5, 22]]}
    G11_bars: {origin: published, value: [4, 19], reason: Table 2}
    columns:
      origin: published
      reason: Table 4
      value:
        C1: [1050, 800]
        C2: [850, 800]
        bars: [6, 4]
        hoops: {legs: 4, spacing: 100, strength: 785}
        rows:
          - {storey: 1, concrete: 42, bar: 35, hoop: 13}
          - {storey: 5, concrete: 36, bar: 32, hoop: 13}
          - {storey: 8, concrete: 30, bar: 29, hoop: 10}
    wall: {origin: published, reason: Table 5, value: {thickness: 180, bar: 13, spacing: 150, layers: 2}}
