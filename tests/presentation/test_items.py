
from taishin.presentation.items import save_items
from taishin.presentation.plot import Plot
from taishin.presentation.style import panels, plain


def test_a_label_that_looks_like_broken_mathematics_is_drawn(tmp_path):
    figure, ((axes,),) = panels()
    axes.plot([0, 1], label=plain(r"_cost $\frac$"))
    assert len(axes.legend().get_texts()) == 1
    save_items([Plot("line", "A line.", figure)], tmp_path / "figures", {})
    assert (tmp_path / "figures" / "line.pdf").read_bytes().startswith(b"%PDF")
