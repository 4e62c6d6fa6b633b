"""The answer of `verify`."""

from __future__ import annotations

from fractions import Fraction

from .fields import Report
from .parts import Weighting


class Verdict(Report):
    """Whether a certificate holds, and what it proves. It is true if it holds; otherwise it has only a `fault`."""

    _parts = {"weighting": Weighting}

    verified: bool
    fault: str | None
    status: str | None = None
    """What is proven. A certificate can hold and still not prove its clustering optimal."""

    problem: str | None = None
    """What it is proven for, as the tool's flags."""

    edits: int | None = None
    lower_bound: int | None = None
    cost: float | None = None
    cost_exact: Fraction | None = None
    cost_bound: float | None = None
    cost_bound_exact: Fraction | None = None
    worst_average: float | None = None
    worst_average_exact: Fraction | None = None
    worst_average_bound: float | None = None
    worst_average_bound_exact: Fraction | None = None
    worst_vertex_cost: float | None = None
    worst_vertex_cost_exact: Fraction | None = None
    worst_vertex_cost_bound: float | None = None
    worst_vertex_cost_bound_exact: Fraction | None = None
    distance: int | None = None
    distance_exact: Fraction | None = None
    distance_bound: int | None = None
    distance_bound_exact: Fraction | None = None
    tolerance: str | None = None
    delta: float | None = None
    delta_exact: Fraction | None = None
    delta_norm: float | None = None
    delta_norm_exact: Fraction | None = None
    rests_on_unproven_optimum: bool | None = None
    weighting: Weighting | None = None

    def __bool__(self) -> bool:
        return self.verified

    def _summary(self) -> str:
        if not self.verified:
            return f"Rejected. {self.fault}"
        cost = "" if self.cost_exact is None else f", cost {self.cost_exact}, lower bound {self.cost_bound_exact}"
        return f"Verified: status {self.status}{cost}.\nProblem: {self.problem}"
