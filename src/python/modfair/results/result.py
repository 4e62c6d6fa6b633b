"""The answer of `solve`."""

from __future__ import annotations

import re
from fractions import Fraction
from typing import Any

from . import plots
from .fields import Fields, Report, frame
from .partition import Partition
from .parts import Weighting


class ResultGroup(Fields):
    """What a group bears, and what it would in a colour-blind optimum. With weights, the averages are of cost."""

    name: str
    size: int
    average_edits: float | None
    colour_blind_average_edits: float | None
    cost: float | None
    insertions: int | None
    deletions: int | None


class ColourBlind(Fields):
    """The best clustering that ignores the groups."""

    status: str
    edits: int | None
    cost: float | None
    cost_exact: Fraction | None
    lower_bound: int | None
    cost_bound: float
    cost_bound_exact: Fraction
    modularity: float | None
    imbalance: float | None
    imbalance_exact: Fraction | None
    note: str | None


class Result(Report, Partition):
    """The best clustering found, and what is proven about it. A field that does not apply is None."""

    _parts = {"groups": ResultGroup, "colour_blind": ColourBlind, "weighting": Weighting}

    status: str
    """optimal; feasible, if the clustering is not proven best; infeasible, if there is none; or unknown."""

    lower_bound: int | None
    """No permitted clustering has fewer edits. With weights, see `cost_bound`."""

    cost_bound: float
    cost_bound_exact: Fraction
    gap: float | None
    stop_reason: str
    worst_average: float | None
    worst_average_exact: Fraction | None
    worst_average_bound: float | None
    worst_average_bound_exact: Fraction | None
    worst_vertex_cost: float | None
    worst_vertex_cost_exact: Fraction | None
    worst_vertex_cost_bound: float | None
    worst_vertex_cost_bound_exact: Fraction | None
    distance: int | None
    """The number of pairs that one of this clustering and `near` joins and the other cuts."""

    distance_bound: int | None
    objective_gap: float | None
    insertions: int | None
    deletions: int | None
    normalised_imbalance: float | None
    levels_down: bool | None
    """Whether no group bears less than it does colour-blind, and some group bears more."""

    seconds: float
    vertices: int
    edges: int
    weighting: Weighting | None
    variant: str
    objective: str
    delta: float | None
    delta_exact: Fraction | None
    delta_norm: float | None
    colour_blind: ColourBlind
    group_by: str | None
    groups: list[ResultGroup]
    format_version: int

    def groups_frame(self) -> Any:
        """A pandas DataFrame with a row for each group."""
        return frame(self.groups)

    def plot(self, ax: Any = None) -> Any:
        """Draw what each group bears or, without groups, the clusters' sizes. Returns the matplotlib axes."""
        self._found()
        if not self.groups:
            sizes = [len(cluster) for cluster in self.clusters or []]
            return plots.bars(ax, [str(index) for index in range(len(sizes))], {"size": sizes}, "cluster", "nodes")
        series = {"this clustering": [group.average_edits for group in self.groups]}
        if self.colour_blind.imbalance_exact != self.imbalance_exact or self.colour_blind.cost_exact != self.cost_exact:
            series = {"colour-blind": [group.colour_blind_average_edits for group in self.groups], **series}
        return plots.averages(ax, self.groups, series, self.weighting)

    def _summary(self) -> str:
        # The tool counts clusters from 1.
        return re.sub(r"(?m)^cluster (\d+):", lambda line: f"cluster {int(line[1]) - 1}:", super()._summary())
