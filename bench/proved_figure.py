"""Draws the measurements of proved.py, which come as JSON on standard input, into a file."""

import json
import sys
from importlib import import_module

from harness import duration

SHORTEST = 1e-3


def main() -> None:
    data = json.load(sys.stdin)
    import_module("matplotlib").rcParams.update({"svg.hashsalt": "kunz", "font.size": 9})
    figure = import_module("matplotlib.figure").Figure(figsize=(10, 3.2), layout="constrained")
    titles = list(dict.fromkeys(curve["panel"] for curve in data["curves"]))
    panels = figure.subplots(1, len(titles), sharey=True)
    for curve in data["curves"]:
        seconds = [max(time, SHORTEST) for time in curve["seconds"]]
        shares = [100 * done / data["rows"] for done in (*range(len(seconds) + 1), len(seconds))]
        panels[titles.index(curve["panel"])].step(
            [SHORTEST, *seconds, max([data["time_limit"], *seconds])],
            shares,
            where="post",
            color="black" if curve["solver"] == "kunz" else "#d55e00",
            linestyle="-" if curve["kind"] == "classical" else ":",
            label=f"{curve['solver']}, {curve['kind']}",
        )
    for axes, title in zip(panels, titles, strict=True):
        axes.set(xscale="log", xlabel="time", ylim=(-2, 102), axisbelow=True)
        axes.set_title(title, fontsize=9)
        axes.xaxis.set_major_formatter(lambda seconds, _: duration(seconds))
        axes.grid(color="0.9")
    panels[0].set_ylabel("rows proved, %")
    figure.legend(*panels[0].get_legend_handles_labels(), loc="outside lower center", ncols=4)
    figure.savefig(sys.argv[1], metadata={"Date": None})


if __name__ == "__main__":
    main()
