# The paper's figures and tables, in the order in which its text first names them.
- item: Table 9
  shows: The range of the sections
  ours: [tables/table09-sections]
  note: With our assumed schedule within it.
- item: Fig. 10
  shows: The building
  ours: [figures/fig10-building]
  note: Assumed, since the paper's is lost.
- item: Table 10
  shows: Periods and base shear coefficients
  ours: [tables/table10-periods]
- item: Fig. 11
  shows: Storey shear against drift
  ours: [figures/fig11-pushover]
- item: Fig. 12
  shows: The West Shinjuku record at 330 %
  ours: [figures/fig12-tokyo-wave]
  note: A stand-in, since the wave is not public.
- item: Fig. 13
  shows: The Osaka wave
  ours: [figures/fig13-osaka-wave]
  note: A stand-in, since the wave is not public.
- item: Fig. 14
  shows: The C-SAN wave
  ours: [figures/fig14-nagoya-wave]
  note: A stand-in, since the wave is not public.
- item: Fig. 15
  shows: The bare frame under the three waves
  ours: [figures/fig15-bare-frame, tables/bare-frame]
- item: Fig. 16
  shows: The first storey against the damper level
  ours: [figures/fig16-damper-level, tables/damper-levels]
- item: Fig. 17
  shows: Shares of the plastic energy against the damper level
  ours: [figures/fig17-energy-shares, tables/damper-levels]
- item: Fig. 18
  shows: The worst beam end against the input energy
  ours: [figures/fig18-safety-limits, tables/safety-limits]
