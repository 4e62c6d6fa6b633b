"""The answer of `read`."""

from __future__ import annotations

from collections import Counter
from fractions import Fraction
from typing import Any, Mapping

from .fields import Answer, as_html, with_notes

_WEIGHTING = ("absent_weight", "resolution", "modularity", "weight_decimals")


class Network:
    """A simple, undirected graph as it was read. The nodes of a file are text, as are all attributes."""

    nodes: list[Any]
    edges: list[tuple[Any, Any]]
    """Each pair once. If it was read with weights, those that weigh 0 or less are among them."""

    weights: list[Fraction] | None
    """The exact weight of each edge, if it was read with weights."""

    groups: dict[Any, str]
    """The group of each node that has one."""

    group_by: str | None
    attributes: dict[str, dict[Any, str]]
    """By name, the value of each node that has one."""

    weighting: dict[str, Any]
    """The keywords that give the pairs their weights. The functions use them unless they are given others."""

    format: str
    notes: list[str]
    """What was merged, dropped or assumed."""

    def __init__(self, answer: Answer, keywords: Mapping[str, Any]) -> None:
        document = answer.document
        self.nodes = nodes = [answer.nodes[name] for name in document["ids"]]
        self.edges = [(nodes[u], nodes[v]) for u, v in zip(document["ends"][::2], document["ends"][1::2])]
        weights = document["edgeAttributes"].get("weight")
        self.weights = None if weights is None else list(map(Fraction, weights))
        self.groups = {node: group for node, group in answer.group_of.items() if group is not None}
        self.attributes = {
            name: {node: value for node, value in zip(nodes, values) if value is not None}
            for name, values in document["attributes"].items()
        }
        self.weighting = {name: keywords[name] for name in _WEIGHTING if keywords.get(name) is not None}
        self.weighting.update({} if weights is None else {"weights": True})
        self.group_by, self.format, self.notes = document["groupBy"], document["format"], answer.notes

    def to_networkx(self) -> Any:
        """A networkx Graph with the nodes' attributes and, as floats under "weight", any weights."""
        import networkx

        graph = networkx.Graph()
        graph.add_nodes_from(self.nodes)
        for name, values in self.attributes.items():
            networkx.set_node_attributes(graph, values, name)
        if self.weights is None:
            graph.add_edges_from(self.edges)
        else:
            graph.add_weighted_edges_from((u, v, float(weight)) for (u, v), weight in zip(self.edges, self.weights))
        return graph

    def to_frame(self) -> Any:
        """A pandas DataFrame with a row for each edge: source, target and, as a float, any weight."""
        import pandas

        table = pandas.DataFrame(self.edges, columns=["source", "target"])
        return table if self.weights is None else table.assign(weight=list(map(float, self.weights)))

    def __repr__(self) -> str:
        sizes = Counter(self.groups.values())
        listed = ", ".join(f"{name!r}: {size:,}" for name, size in sizes.most_common(10)) + (", …" if len(sizes) > 10 else "")
        groups = "no groups" if self.group_by is None else f"grouped by {self.group_by!r} ({listed})"
        return with_notes(f"A network of {len(self.nodes):,} nodes and {len(self.edges):,} edges, {groups}.", self.notes)

    def _repr_html_(self) -> str:
        return as_html(repr(self))
