"""Groups and clusterings: which label goes with which node."""

from __future__ import annotations

import inspect
import warnings
from typing import Any, Collection, Hashable, Iterable, Mapping, Union

from .._errors import BadInput
from ..results.partition import IGRAPH_NAMES, Partition
from .records import Records
from .tables import values_of
from .text import is_instance, is_missing, is_whole, some, text

Labels = Union[dict[Any, Any], list[Any]]
"""By node, or in the order of the nodes."""


def labels_of(given: Any, keyword: str, igraph: Any) -> Labels:
    """Brings the many shapes down to two. `igraph` is the graph that they are for, if it is igraph's."""
    if isinstance(given, Partition):
        if given.membership is None:
            raise BadInput(f"{keyword}: this result has no clustering.")
        return dict(given.membership)
    if is_instance(given, "igraph", "Clustering"):
        return _of_igraph(given, igraph)
    if is_instance(given, "pandas", "Series"):
        if not given.index.is_unique:
            raise BadInput(f"{keyword}: the index lists {some(given.index[given.index.duplicated()])} more than once.")
        return dict(zip(given.index.tolist(), values_of(given)))
    if is_instance(given, "networkx.classes.reportviews", "NodeDataView"):
        return dict(given)
    if isinstance(given, Mapping):
        holds_members = given and all(isinstance(value, (set, list)) for value in given.values())
        return _of_members(given.items(), keyword) if holds_members else dict(given)
    if not isinstance(given, Iterable) or len(getattr(given, "shape", [0])) != 1:
        raise BadInput(f"{keyword} takes an attribute's name, a mapping, labels in node order, sets of nodes, or a path.")

    items = values_of(given) if is_instance(given, "numpy", "ndarray") else list(given)
    if items and all(isinstance(item, Collection) and not isinstance(item, (str, bytes)) for item in items):
        return _of_members(enumerate(items), keyword)
    if isinstance(given, (set, frozenset)):
        raise BadInput(f"{keyword}: a set has no order, so it cannot say which label goes with which node.")
    return items


def match(labels: Labels, records: Records, keyword: str, adds_nodes: bool) -> dict[Hashable, Any]:
    """The labels of the graph's own nodes. With `adds_nodes`, those that only the labels name join a list of edges."""
    known = set(records.nodes)
    by_key = labels if isinstance(labels, dict) else dict(zip(_order(records, len(labels), keyword), labels))
    by_node = {key if key in known or records.alias(key) not in known else records.alias(key): by_key[key] for key in by_key}
    unknown, unlabelled = [key for key in by_node if key not in known], [node for node in records.nodes if node not in by_node]
    if unknown and unlabelled:
        raise BadInput(
            f"{keyword} names {some(unknown)}, which the graph lacks, and leaves out {some(unlabelled)}. "
            "Do both name the nodes alike, and count from the same number?"
        )
    if isinstance(labels, dict) and records.numbered_by is not None:
        _warn(records, f"Took the numbers in {keyword} for indices of vertices, not for their {records.numbered_by}.")
    if unknown and adds_nodes and not records.lists_nodes:
        records.add(unknown)
        records.notes.append(f"Added, without edges, the nodes that only {keyword} names: {some(unknown)}.")
    elif unknown:
        records.notes.append(f"Passed over what {keyword} names but the graph lacks: {some(unknown)}.")
    return by_node


def cluster_names(labels: Iterable[Any], keyword: str) -> list[str | None]:
    """Whole numbers stay, so that -1 gets its note. Other labels are numbered, so that none means what it would in a file."""
    listed = [None if is_missing(value) else frozenset(value) if isinstance(value, set) else value for value in labels]
    if all(value is None or is_whole(value) for value in listed):
        return [None if value is None else text(value) for value in listed]
    try:
        numbers = {value: str(number) for number, value in enumerate(dict.fromkeys(listed))}
    except TypeError as error:
        raise BadInput(f"{keyword}: a cluster's label must be hashable ({error}).") from None
    return [None if value is None else numbers[value] for value in listed]


def _of_igraph(clustering: Any, target: Any) -> Labels:
    """By the nodes of the networkx graph that its graph was made from, or by name, or else in order."""
    source: Any = getattr(clustering, "graph", None)
    for name in IGRAPH_NAMES if source is not None and source is not target else ():
        if name in source.vs.attributes() and len(set(source.vs[name])) == source.vcount():
            by_name = dict(zip(source.vs[name], clustering.membership))
            if target is None:
                return by_name
            if name in target.vs.attributes():
                if lacking := [key for key in target.vs[name] if key not in by_name]:
                    raise BadInput(f"The clustering is of another graph, which lacks {some(lacking)}.")
                return [by_name[key] for key in target.vs[name]]
    return list(clustering.membership)


def _of_members(sets: Iterable[tuple[Any, Any]], keyword: str) -> dict[Any, Any]:
    labels: dict[Any, Any] = {}
    for name, members in sets:
        for node in members:
            if not isinstance(node, Hashable):
                raise BadInput(f"{keyword}: {some([node])} is no node.")
            if labels.setdefault(node, name) != name:
                raise BadInput(f"{keyword}: {some([node])} is in two of the sets, but they cannot overlap.")
    return labels


def _order(records: Records, count: int, keyword: str) -> list[Any]:
    """The nodes that so many labels in a row belong to."""
    nodes: list[Any] = records.nodes
    are_numbers = bool(nodes) and all(map(is_whole, nodes))
    if are_numbers and not records.lists_nodes:
        # Edges cannot name an isolated node, but they may show where the numbers begin.
        least, most = min(nodes), max(nodes)
        if count == len(nodes):
            return sorted(nodes)
        if (least == 0 and most < count) or (least >= 1 and most == count):
            return list(range(min(least, 1), min(least, 1) + count))
    if count != len(nodes):
        raise BadInput(f"{keyword} has {count:,} labels, but the graph has {len(nodes):,} nodes. Give a mapping from nodes.")

    if not records.lists_nodes or (are_numbers and nodes != sorted(nodes)):
        _warn(records, f"Matched the labels of {keyword} to the graph's order: {some(nodes)}. A mapping leaves no doubt.")
    return nodes


def _warn(records: Records, doubt: str) -> None:
    """A note that is also a warning, which points at the caller's own line."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__name__", "").startswith("modfair."):
        frame, level = frame.f_back, level + 1
    records.notes.append(doubt)
    warnings.warn(doubt, stacklevel=level)
