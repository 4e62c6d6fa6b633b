"""The answer of `audit`."""

from __future__ import annotations

from fractions import Fraction
from typing import Any

from . import plots
from .fields import Fields, Report, frame
from .parts import Group, Solved, Weighting


class WorstHit(Fields):
    """A node that bears much."""

    vertex: Any
    group: str | None
    edits: int
    insertions: int
    deletions: int
    cost: float


class Balance(Fields):
    """How evenly the groups are mixed within the clusters."""

    least: float
    mean: float
    whole_graph: float
    one_group_clusters: int


class AsFair(Solved):
    """The best clustering found whose imbalance is no larger than that of the one audited."""

    seconds: float


class Audit(Report):
    """Who pays for a given clustering, and how much of its cost could be avoided."""

    _parts = {"groups": Group, "worst_hit": WorstHit, "balance": Balance, "as_fair": AsFair, "weighting": Weighting}

    edits: int
    insertions: int
    deletions: int
    cost: float
    cost_exact: Fraction
    modularity: float | None
    imbalance: float
    imbalance_exact: Fraction
    normalised_imbalance: float
    cluster_count: int
    groups: list[Group]
    worst_hit: list[WorstHit]
    balance: Balance | None
    avoidable_edits: int
    avoidable_cost: float
    avoidable_cost_exact: Fraction
    as_fair: AsFair
    vertices: int
    edges: int
    weighting: Weighting | None
    group_by: str | None
    format_version: int

    def to_frame(self) -> Any:
        """A pandas DataFrame with a row for each group."""
        return frame(self.groups)

    def plot(self, ax: Any = None) -> Any:
        """Draw what each group bears, beside the best clustering that is as fair. Returns the matplotlib axes."""
        both = {"given": self.groups, "best as fair": self.as_fair.groups}
        series = {name: [group.average_edits for group in groups] for name, groups in both.items()}
        return plots.averages(ax, self.groups, series, self.weighting)
