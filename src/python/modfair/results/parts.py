"""The objects that several answers hold."""

from __future__ import annotations

from fractions import Fraction

from .fields import Fields
from .partition import Partition


class Weighting(Fields):
    """How the pairs got their weights."""

    weights: bool
    absent_weight: float | None
    resolution: float | None
    modularity: bool
    rounded_to: int | None
    description: str


class Group(Fields):
    """What a group bears. With weights, the average is one of cost."""

    name: str
    size: int
    average_edits: float
    cost: float
    insertions: int
    deletions: int


class Solved(Partition):
    """A clustering, with how far it is proven."""

    _parts = {"groups": Group}

    status: str
    """optimal, or feasible if it is not proven best."""

    lower_bound: int | None
    cost_bound: float
    cost_bound_exact: Fraction
    insertions: int
    deletions: int
    normalised_imbalance: float
    groups: list[Group]
