from taishin.presentation.markup import as_latex


def latex_table(grid, name, caption, note):
    return "\n".join(" & ".join(map(as_latex, row)) for row in grid.rounded_rows())
