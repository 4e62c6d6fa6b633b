"""The keywords of each function: the flags of the tool's command, with underscores. None leaves a keyword out."""

import os
from decimal import Decimal
from fractions import Fraction
from typing import Any, Callable, Hashable, Iterable, Literal, Mapping, Optional, Sequence, Tuple, TypedDict, Union

Number = Union[float, Fraction, Decimal, str]
"""A float means the decimal that Python prints for it, so 0.1 is exactly 1/10. Text may be a fraction such as "7/10"."""

Path = Union[str, "os.PathLike[str]"]
Paths = Union[Path, Sequence[Path]]

Groups = Union[Path, Mapping[Any, Any], Iterable[Any]]
"""A node attribute's name, a mapping or a Series from nodes to labels, labels in node order, sets of nodes, or a file."""

Clusters = Any
"""Whatever gives groups, an igraph clustering, or one of this package's."""


class Reading(TypedDict, total=False):
    """How the graph, its groups and its weights are read."""

    groups: Optional[Groups]
    group_by: Union[str, int, None]
    compare: Optional[Iterable[Hashable]]
    ungrouped: Optional[Literal["keep", "drop"]]
    isolated: Optional[Literal["keep", "drop"]]
    weights: Union[bool, str, None]
    absent_weight: Optional[Number]
    resolution: Optional[Number]
    modularity: Optional[bool]
    weight_decimals: Optional[int]
    min_weight: Optional[Number]
    format: Optional[str]
    separator: Optional[str]
    header: Union[bool, Literal["yes", "no"], None]
    groups_header: Union[bool, Literal["yes", "no"], None]
    edge_columns: Optional[Iterable[Hashable]]
    id_column: Union[str, int, None]
    encoding: Optional[str]


class _Common(Reading, total=False):
    clusters_by: Union[str, int, None]
    json: Optional[bool]


class _Conditions(_Common, total=False):
    variant: Optional[str]
    objective: Optional[str]
    max_edits: Optional[int]
    max_mono: Optional[int]
    mono_only: Optional[bool]
    max_vertex_edits: Optional[Number]
    max_cost: Optional[Number]
    max_average: Optional[Number]
    near: Clusters
    max_distance: Optional[int]
    share: Union[Mapping[Any, Tuple[Optional[Number], Optional[Number]]], str, Sequence[str], None]


class _Tolerance(TypedDict, total=False):
    delta: Optional[Number]
    delta_norm: Optional[Number]


class _Work(TypedDict, total=False):
    time_limit: Optional[Number]
    threads: Optional[int]
    seed: Optional[int]
    out: Optional[Paths]
    progress: Union[bool, Callable[[str], object], None]


class _Method(_Work, total=False):
    method: Optional[str]
    ilp_backend: Optional[str]
    error_probability: Optional[Number]


class Solve(_Conditions, _Tolerance, _Method, total=False):
    """Those of `modfair.solve`."""

    edits: Optional[Path]
    certificate: Optional[Path]


class Frontier(_Conditions, _Method, total=False):
    """Those of `modfair.frontier`."""

    against: Optional[str]


class Audit(_Common, _Method, total=False):
    """Those of `modfair.audit`."""

    top: Optional[int]


class Assess(_Common, _Work, total=False):
    """Those of `modfair.assess`."""

    without_individuals: Optional[bool]


class Verify(_Conditions, _Tolerance, total=False):
    """Those of `modfair.verify`."""
