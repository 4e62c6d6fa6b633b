"""The answer of `assess`."""

from __future__ import annotations

from typing import Any

from . import plots
from .fields import Fields, Report, frame
from .partition import Partition


class Burden(Fields):
    """What a group bears. With weights, the averages are of cost."""

    name: str
    size: int
    isolated: int
    average_degree: float
    average_edits: float
    edits_per_tie: float | None


class Chance(Fields):
    """How often shuffled group labels give an imbalance at least as large: among all nodes, and among those of like degree."""

    shuffles: int
    p_value: float
    p_value_given_degree: float


class TiedRange(Fields):
    """The least and the most that a group bears in equally cheap clusterings."""

    name: str
    least: float
    most: float
    proven: bool


class Option(Partition):
    """A fairer clustering."""

    _parts = {"groups": Burden}

    name: str
    title: str
    status: str
    extra_cost: float | None
    distance: int | None
    moved: int | None
    gainers: list[str]
    losers: list[str]
    levels_down: bool
    """Whether no group bears less than in the clustering assessed, and some group bears more."""

    groups: list[Burden]
    cluster_count: int | None


class Assessment(Report, Partition):
    """Who pays for a clustering, and the fairer options. As a clustering, it is the one that was assessed."""

    _parts = {"groups": Burden, "chance": Chance, "tied_optima": TiedRange, "options": Option}

    findings: list[str]
    warnings: list[str]
    groups: list[Burden]
    worse_off: str
    chance: Chance
    options: list[Option]
    tied_optima: list[TiedRange]
    assessed: str
    status: str | None
    cluster_count: int
    max_distance: int | None
    names_individuals: bool
    vertices: int
    edges: int
    ungrouped: int
    group_by: str | None
    weighting: str | None
    format_version: int

    def to_frame(self) -> Any:
        """A pandas DataFrame, indexed by node: its group, its cluster, and its cluster under each option that has one."""
        found = {option.name: list(option.membership.values()) for option in self.options if option.membership is not None}
        return super().to_frame().assign(**found)

    def groups_frame(self) -> Any:
        """A pandas DataFrame with a row for each group."""
        return frame(self.groups)

    def options_frame(self) -> Any:
        """A pandas DataFrame with a row for each option."""
        return frame(self.options, averages=True)

    def plot(self, ax: Any = None) -> Any:
        """Draw what each group bears now, and under each option that changes something. Returns the matplotlib axes."""
        sides = {"assessed": self.groups, **{option.title: option.groups for option in self.options if option.distance}}
        series = {name: [group.average_edits for group in groups] for name, groups in sides.items()}
        return plots.averages(ax, self.groups, series, self.weighting)
