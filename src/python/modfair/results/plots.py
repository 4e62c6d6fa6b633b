"""Charts, with matplotlib."""

from __future__ import annotations

from typing import Any, Mapping, Sequence

_BARS_WIDTH = 0.8
_MOST_TICKS = 30


def unit(weighting: object) -> str:
    return "edits" if weighting is None else "cost"


def averages(ax: Any, groups: Sequence[Any], series: Mapping[str, Sequence[float | None]], weighting: object) -> Any:
    return bars(ax, [group.name for group in groups], series, "group", f"{unit(weighting)} per member")


def bars(ax: Any, names: Sequence[str], series: Mapping[str, Sequence[float | None]], across: str, up: str) -> Any:
    ax, width = _axes(ax, across, up), _BARS_WIDTH / len(series)
    for index, (title, heights) in enumerate(series.items()):
        places = [place + (index + 0.5) * width - _BARS_WIDTH / 2 for place in range(len(names))]
        ax.bar(places, [float("nan") if height is None else height for height in heights], width, label=title)
    step = len(names) // _MOST_TICKS + 1

    # A dollar sign in a name would begin a formula.
    ax.set_xticks(range(0, len(names), step), [name.replace("$", r"\$") for name in names[::step]])
    if len(series) > 1:
        ax.legend(frameon=False, loc="lower left", bbox_to_anchor=(0, 1))
    return ax


def staircase(ax: Any, dots: Sequence[tuple[float | None, float | None, str]], across: str, up: str) -> Any:
    ax = _axes(ax, across, up)
    (line,) = ax.step([x for x, _, _ in dots], [y for _, y, _ in dots], where="post")
    fills = [line.get_color() if status == "optimal" else "white" for _, _, status in dots]
    ax.scatter(line.get_xdata(), line.get_ydata(), facecolors=fills, edgecolors=line.get_color(), zorder=3)
    return ax


def _axes(ax: Any, across: str, up: str) -> Any:
    if ax is None:
        from matplotlib import pyplot

        ax = pyplot.subplots(layout="constrained")[1]
    ax.set(xlabel=across, ylabel=up)
    return ax
