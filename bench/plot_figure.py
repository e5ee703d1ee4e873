"""Draws the measurements of plot.py, which come as JSON on standard input, into the given file."""

import json
import sys
from importlib import import_module

from harness import duration


def main() -> None:
    data = json.load(sys.stdin)
    # Fixed identifiers, so that the same measurements give the same file.
    import_module("matplotlib").rcParams.update({"svg.hashsalt": "kunz", "font.size": 9})
    figure = import_module("matplotlib.figure").Figure(figsize=(10, 3.6), layout="constrained")
    panels = figure.subplots(1, len(data["panels"]), sharey=True)
    stopped = f"not proved in {duration(data['time_limit'])}"
    for axes, (quantity, title) in zip(panels, data["panels"].items(), strict=True):
        for classical, name, marker, ink in [
            (False, "m-irreducible", "o", "black"),
            (True, "classical", "^", "0.5"),
        ]:
            for proved in (True, False):
                wanted = {"panel": quantity, "classical": classical, "proved": proved}
                points = [point for point in data["points"] if wanted.items() <= point.items()]
                axes.scatter(
                    [float(point["x"]) for point in points],
                    [point["y"] for point in points],
                    s=18,
                    marker=marker,
                    edgecolors=ink,
                    facecolors=ink if proved else "none",
                    label=f"{name}, {'proved' if proved else stopped}",
                )
        axes.set(xscale="log", yscale="log", xlabel=quantity, axisbelow=True)
        axes.set_title(title, fontsize=9)
        axes.grid(color="0.9")
    panels[0].set_ylabel("time of the whole process")
    panels[0].yaxis.set_major_formatter(lambda seconds, _: duration(seconds))
    figure.legend(*panels[0].get_legend_handles_labels(), loc="outside lower center", ncols=4)
    figure.savefig(sys.argv[1], metadata={"Date": None})


if __name__ == "__main__":
    main()
