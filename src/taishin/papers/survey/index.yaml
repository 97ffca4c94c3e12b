# The paper's figures and tables, in the order in which its text first names them.
- item: Table 1
  shows: Codes of the members' shapes
  ours: [tables/table01-04-codes]
- item: Table 2
  shows: Codes of the through member
  ours: [tables/table01-04-codes]
- item: Table 3
  shows: Codes of the connection
  ours: [tables/table01-04-codes]
- item: Table 4
  shows: Codes of the place of welding
  ours: [tables/table01-04-codes]
- item: Table 5
  shows: An example of a performance sheet
  ours: [tables/table05-sheet]
  note: Without its cell on walls and devices, which no rule reads.
- item: Table 6
  shows: The codes of that sheet
  ours: [tables/table06-example]
- item: Table 7
  shows: Buildings by era
  ours: [tables/table07-eras, tables/counts]
- item: Fig. 1
  shows: Shares of the members' shapes
  ours: [figures/fig01-02-printed, figures/fig01-sections]
  note: Without a table of buildings, it has only the numbers that the text prints.
- item: Fig. 2
  shows: Shares of the through members
  ours: [figures/fig01-02-printed, figures/fig02-diaphragms]
  note: Without a table of buildings, it has only the numbers that the text prints.
- item: Fig. 3
  shows: Shares of site and shop welding
  ours: [figures/fig03-printed, figures/fig03-welds]
  note: Without a table of buildings, it has only the numbers that the text prints.
- item: Fig. 4
  shows: Shapes of column and beam in site-welded buildings
  ours: [figures/fig04-combinations]
  none_because: The paper's database is not public. Set `buildings` to draw it for a table of your own.
- item: Fig. 5
  shows: The distribution of Cb T1
  ours: [figures/fig05-06-printed, figures/fig05-strength-period]
  note: Without a table of buildings, it has only the numbers that the text prints.
- item: Fig. 6
  shows: The distribution of T1 / H
  ours: [figures/fig05-06-printed, figures/fig06-period-height]
  note: Without a table of buildings, it has only the numbers that the text prints.
- item: Fig. 7
  shows: Core layouts
  ours: [figures/fig07-core-layouts]
  note: A sketch of our own.
- item: Fig. 8
  shows: Offices by core layout
  ours: [figures/fig08-cores]
  none_because: The paper's database is not public. Set `buildings` to draw it for a table of your own.
- item: Fig. 9
  shows: Heights, periods, strengths and areas of site-welded offices
  ours: [figures/fig09-offices]
  none_because: The paper's database is not public. Set `buildings` to draw it for a table of your own.
- item: Table 8
  shows: Categories of existing high-rises
  ours: [tables/table08-categories, tables/categories]
  note: The study `highrise` runs a building of each.
