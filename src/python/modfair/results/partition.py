"""What every clustering can do, whichever function found it."""

from __future__ import annotations

from fractions import Fraction
from functools import cached_property
from typing import Any

from .._errors import BadInput
from .fields import Fields

IGRAPH_NAMES = ("_nx_name", "name")
"""The attributes in which igraph keeps the nodes of the graph that it was made from."""


class Partition(Fields):
    """A clustering, if one was found. It can be given to the functions as `clusters` or `near`."""

    clusters: list[set[Any]] | None
    """Sets of the graph's own nodes, as networkx's community functions return them."""

    edits: int | None
    cost: float | None
    """What the edits weigh. Without weights it is their number."""

    cost_exact: Fraction | None
    imbalance: float | None
    """The largest difference between two groups' averages."""

    imbalance_exact: Fraction | None
    modularity: float | None

    @cached_property
    def membership(self) -> dict[Any, int] | None:
        """For each node, in the graph's order, the index of its cluster in `clusters`."""
        if self.clusters is None:
            return None
        number = {node: index for index, cluster in enumerate(self.clusters) for node in cluster}
        return {node: number[node] for node in self._answer.group_of}

    def to_frame(self) -> Any:
        """A pandas DataFrame, indexed by node, with each node's group and cluster."""
        import pandas

        membership = self._found()
        index = pandas.Index(list(membership), name="node", tupleize_cols=False)
        return pandas.DataFrame({"group": list(self._answer.group_of.values()), "cluster": list(membership.values())}, index)

    def to_igraph(self, graph: Any = None) -> Any:
        """An igraph VertexClustering of `graph`, by default of the igraph graph that was clustered.

        Another graph must have the same nodes: as indices, as names, or from ``Graph.from_networkx``. A vertex that was dropped
        is a cluster of its own.
        """
        import igraph

        membership, graph = self._found(), self._answer.igraph if graph is None else graph
        if graph is None:
            raise BadInput("No igraph graph was clustered. Give to_igraph one with the same nodes.")
        kinds = [name for name in IGRAPH_NAMES if name in graph.vs.attributes() and not self._answer.are_indices]
        for nodes in [*(graph.vs[name] for name in kinds), range(graph.vcount())]:
            if membership.keys() <= set(nodes):
                spare = iter(range(len(self.clusters or []), len(nodes)))
                return igraph.VertexClustering(graph, [membership[node] if node in membership else next(spare) for node in nodes])
        raise BadInput("This igraph graph does not have the nodes that were clustered.")

    def _found(self) -> dict[Any, int]:
        if self.membership is None:
            raise BadInput("This result has no clustering.")
        return self.membership
