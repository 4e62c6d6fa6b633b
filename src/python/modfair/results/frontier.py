"""The answer of `frontier`."""

from __future__ import annotations

from fractions import Fraction
from typing import Any

from . import plots
from .fields import Report, frame
from .parts import Solved, Weighting


class Point(Solved):
    """One best trade."""

    price: float | None
    """What it costs beyond the cheapest point, as a share of that."""

    levels_down: bool
    worst_average: float
    worst_average_exact: Fraction


class Frontier(Report):
    """The best trades of edits against imbalance, from the cheapest clustering on."""

    _parts = {"points": Point, "weighting": Weighting}

    points: list[Point]
    complete: bool
    """Whether it is proven that no trade is missing."""

    against: str
    findings: list[str]
    seconds: float
    vertices: int
    edges: int
    weighting: Weighting | None
    group_by: str | None
    format_version: int

    def to_frame(self) -> Any:
        """A pandas DataFrame with a row for each point."""
        return frame(self.points, averages=True)

    def plot(self, ax: Any = None) -> Any:
        """Draw the trades as a staircase, with hollow dots where they are not proven. Returns the matplotlib axes."""
        is_gap = self.against == "imbalance"
        dots = [(point.cost, point.imbalance if is_gap else point.worst_average, point.status) for point in self.points]
        return plots.staircase(ax, dots, plots.unit(self.weighting), "imbalance" if is_gap else "worst group's average")
