"""Draw the learning curves: a panel for each language, with and without the stem list."""

from collections.abc import Mapping, Sequence

from matplotlib.figure import Figure
from matplotlib.ticker import PercentFormatter

Curves = Mapping[str, Sequence[float]]  # of each system, the percentage right at each size


def draw_curves(panels: Mapping[str, Curves], sizes: Sequence[int], file: str) -> None:
    rows = (len(panels) + 1) // 2
    figure = Figure(figsize=(8, 3 * rows), layout="constrained")
    grid = figure.subplots(rows, 2, sharex=True, sharey=True, squeeze=False)
    for axes, (title, curves) in zip(grid.flat, panels.items(), strict=True):
        for (system, curve), style in zip(curves.items(), ("o-", "s--"), strict=True):
            (line,) = axes.plot(sizes, curve, style, label=system, markersize=4)
            axes.text(sizes[-1] + 3, curve[-1], f"{curve[-1]:.1f}", color=line.get_c(), va="center")
        axes.set(title=title, xlim=(0, sizes[-1] * 1.15), xticks=sizes, ylim=(0, 100))
        axes.yaxis.set_major_formatter(PercentFormatter())
        axes.spines[["top", "right"]].set_visible(False)
    grid[0, 0].legend(loc="upper left", frameon=False)
    figure.supxlabel("examples taught, half nouns and half verbs")
    figure.supylabel("unseen words right")
    figure.savefig(file, dpi=110, metadata={"Software": None})
