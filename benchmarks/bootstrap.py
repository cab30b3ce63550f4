"""How fast the trainer learns Zulu nouns, beside a baseline that only concatenates."""

from argparse import ArgumentParser
from pathlib import Path
from statistics import mean
from tempfile import TemporaryDirectory

from benchmarks.bootstrap_nouns import Noun, plain_nouns, split, stems_of
from benchmarks.bootstrap_trainer import Run, share_right, simulate

_LEARNER, _BASELINE = "with rules", "concatenation only"
_GOAL = 0.9


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("corpus", help="zul/annotated.tsv")
    parser.add_argument("--picture", metavar="PNG", help="draw the learning curves")
    arguments = parser.parse_args()
    nouns = plain_nouns(arguments.corpus)
    pool, unseen = split(nouns)
    stems = stems_of(nouns)
    print(f"{len(pool)} nouns to ask about, {len(unseen)} unseen, {len(stems)} stems\n")
    with TemporaryDirectory() as folder:
        runs = {
            name: simulate(Path(folder, name), stems, pool, unseen, with_rules=name == _LEARNER)
            for name in (_LEARNER, _BASELINE)
        }
    columns = [_figures(run, pool, unseen) for run in runs.values()]
    print(f"| | {' | '.join(runs)} |\n|---|---|---|")
    for row in columns[0]:
        print(f"| {row} | {' | '.join(column[row] for column in columns)} |")
    if arguments.picture:
        _draw(runs, len(unseen), arguments.picture)


def _figures(run: Run, pool: list[Noun], unseen: list[Noun]) -> dict[str, str]:
    met = stems_of(pool)
    groups = {
        "unseen nouns right at the end": unseen,
        "those with an augment and a basic prefix": [n for n in unseen if n.has_full_prefix],
        "those whose stem is in no noun that was asked": [
            noun for noun in unseen if met.isdisjoint(stems_of([noun]))
        ],
        "those with a sound change in every analysis": [
            noun for noun in unseen if noun.word not in map("".join, noun.analyses)
        ],
    }
    figures = {
        f"{name} ({len(nouns)})": f"{share_right(run.training, nouns):.1%}"
        for name, nouns in groups.items()
    }
    return figures | {
        "all, if only the commonest analysis counts": (
            f"{share_right(run.training, unseen, commonest_only=True):.1%}"
        ),
        "answers": str(len(run.training.answers)),
        "corrections among them": str(len(run.seconds)),
        "corrections that could not be fitted": str(run.unfitted),
        "CPU seconds a correction: mean, worst": f"{mean(run.seconds):.2f}, {max(run.seconds):.2f}",
    }


def _draw(runs: dict[str, Run], unseen: int, file: str) -> None:
    from matplotlib.figure import Figure
    from matplotlib.ticker import PercentFormatter

    figure = Figure(figsize=(7, 4), layout="constrained")
    axes = figure.subplots()
    axes.axhline(_GOAL, color="0.6", linewidth=0.8, linestyle=":")
    for (name, run), colour, style in zip(runs.items(), ("C0", "C1"), ("-", "--"), strict=True):
        label = f"{name}: {run.curve[-1]:.1%} after {len(run.seconds)} corrections"
        axes.plot(run.curve, style, color=colour, label=label, marker="o", markevery=[-1])
    axes.set(
        title="Learning Zulu nouns from a list of stems",
        xlabel="corrections (a curve ends where the words to ask about run out)",
        ylabel=f"unseen nouns right (of {unseen})",
        xlim=(0, None),
        ylim=(0, 1),
        yticks=[tenth / 10 for tenth in range(11)],
    )
    axes.yaxis.set_major_formatter(PercentFormatter(1))
    axes.spines[["top", "right"]].set_visible(False)
    axes.legend(loc="lower right", frameon=False)
    figure.savefig(file, dpi=120, metadata={"Software": None})


if __name__ == "__main__":
    main()
