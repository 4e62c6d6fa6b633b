"""A graph in memory, whatever library it came from. The solver's own reader decides what its records mean."""

from __future__ import annotations

from array import array
from dataclasses import dataclass, field
from typing import Any, Callable, Hashable, Iterable, Mapping, Sequence

from .._errors import BadInput
from .text import is_missing, is_scalar, is_whole, label, text

Columns = dict[str, list[Any]]


@dataclass
class Records:
    nodes: list[Hashable]
    pairs: Iterable[tuple[int, int]]
    """The edges, by the places of their ends among the nodes."""

    attributes: Columns = field(default_factory=dict)
    edge_attributes: Columns = field(default_factory=dict)
    is_directed: bool = False
    is_matrix: bool = False
    lists_nodes: bool = True
    """False if only the edges name the nodes, so that they have no order of their own, and isolated ones are lacking."""

    alias: Callable[[Any], Any] = lambda key: key
    """The node that the caller means by a key that is none."""

    numbered_by: str | None = None
    """An attribute that numbers the nodes in another way, so that a key could mean either."""

    notes: list[str] = field(default_factory=list)

    @staticmethod
    def of_ends(sources: Sequence[Any], targets: Sequence[Any], edge_attributes: Columns) -> Records:
        """As in a file, nodes are in the order in which they are first named, or ascending if all are whole numbers."""
        try:
            nodes = list(dict.fromkeys(end for pair in zip(sources, targets) for end in pair))
        except TypeError as error:
            raise BadInput(f"the graph: the ends of an edge must be hashable ({error}).") from None
        if any(map(is_missing, nodes)):
            row = next(row for row, pair in enumerate(zip(sources, targets)) if any(map(is_missing, pair)))
            raise BadInput(f"the graph: an end of the edge at position {row} is missing. Fill it in, or remove the edge.")
        if all(map(is_whole, nodes)):
            nodes.sort()
        place = {node: v for v, node in enumerate(nodes)}
        pairs = ((place[source], place[target]) for source, target in zip(sources, targets))
        return Records(nodes, pairs, edge_attributes=edge_attributes, lists_nodes=False)

    def add(self, nodes: Sequence[Hashable]) -> None:
        """Adds isolated nodes."""
        self.nodes.extend(nodes)
        for values in self.attributes.values():
            values.extend([None] * len(nodes))

    def ends(self) -> array[int]:
        return array("i", (end for pair in self.pairs for end in pair))

    def body(self, ids: list[str], clusters: list[str | None] | None, named: object) -> dict[str, Any]:
        """Attributes that hold lists, arrays or the like are left out, unless the groups are `named` to be in one."""
        attributes = {name: values for name, values in self.attributes.items() if name == named or _is_plain(values)}
        edge_attributes = {
            # A weight of NaN is to be refused, and not taken for an edge without a weight.
            name: [None if value is None else text(value) for value in values] if name == "weight" else list(map(label, values))
            for name, values in self.edge_attributes.items() if name == "weight" or _is_plain(values)
        }
        return {
            "ids": ids,
            "attributes": {name: list(map(label, values)) for name, values in attributes.items()},
            "edgeAttributes": edge_attributes,
            "clusters": clusters,
            "isDirected": self.is_directed,
            "isMatrix": self.is_matrix,
            "listsVertices": self.lists_nodes,
        }


def columns(rows: Sequence[Mapping[Any, Any]]) -> Columns:
    """Turns a dictionary for each node or edge into a list for each attribute."""
    return {text(name): [row.get(name) for row in rows] for name in dict.fromkeys(name for row in rows for name in row)}


def _is_plain(values: list[Any]) -> bool:
    return all(is_scalar(value) or is_missing(value) for value in values)
