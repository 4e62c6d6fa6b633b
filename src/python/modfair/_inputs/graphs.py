"""Recognises the kinds of graph."""

from __future__ import annotations

from typing import Any, Iterable, Mapping

from .._errors import BadInput
from ..results.network import Network
from ..results.partition import IGRAPH_NAMES
from . import tables
from .records import Records, columns
from .text import is_instance, is_whole, text


def records_of(graph: Any, keywords: dict[str, Any]) -> Records:
    """The graph's records. Keywords that were used up are removed, and those that the graph implies are added."""
    if isinstance(graph, Network):
        return _of_network(graph, keywords)
    if is_instance(graph, "networkx", "Graph"):
        return _of_networkx(graph)
    if is_instance(graph, "igraph", "Graph"):
        return _of_igraph(graph)
    if is_instance(graph, "pandas", "DataFrame"):
        return tables.of_frame(graph, keywords)
    if is_instance(graph, "numpy", "ndarray"):
        return tables.of_array(graph, keywords)
    if is_instance(graph, "scipy.sparse", "spmatrix", "sparray"):
        return tables.of_sparse(graph)
    if is_instance(graph, "networkx.classes.reportviews", "OutEdgeView"):
        return tables.of_rows(list(graph(data=True)), keywords)
    if isinstance(graph, Iterable) and not isinstance(graph, Mapping):
        return tables.of_rows(list(graph), keywords)
    raise BadInput(
        f"the graph is of the type {type(graph).__name__}. Give a networkx or igraph graph, a pandas table of edges, "
        "a NumPy or SciPy matrix, a list of pairs, or a path."
    )


def _of_networkx(graph: Any) -> Records:
    place = {node: v for v, node in enumerate(graph)}
    edges = list(graph.edges(data=True))
    return Records(
        list(place),
        ((place[u], place[v]) for u, v, _ in edges),
        columns([data for _, data in graph.nodes(data=True)]),
        columns([data for _, _, data in edges]),
        is_directed=graph.is_directed(),
    )


def _igraph_nodes(graph: Any) -> list[Any]:
    """As in igraph itself, a name must be text, and a number is an index."""
    names: list[Any] = graph.vs["name"] if "name" in graph.vs.attributes() else []
    are_names = all(isinstance(name, str) for name in names) and len(set(names)) == graph.vcount()
    return names if are_names else list(range(graph.vcount()))


def _of_igraph(graph: Any) -> Records:
    nodes = _igraph_nodes(graph)
    numberings = [
        name for name in IGRAPH_NAMES
        if name in graph.vs.attributes() and all(map(is_whole, [*nodes, *graph.vs[name]])) and graph.vs[name] != nodes
    ]
    return Records(
        nodes,
        graph.get_edgelist(),
        {text(name): graph.vs[name] for name in graph.vs.attributes()},
        {text(name): graph.es[name] for name in graph.es.attributes()},
        is_directed=graph.is_directed(),
        alias=lambda key: nodes[key] if is_whole(key) and 0 <= key < len(nodes) else key,
        numbered_by=numberings[0] if numberings else None,
    )


def _of_network(network: Network, keywords: dict[str, Any]) -> Records:
    if network.weights is None and (keywords.get("weights") or "min_weight" in keywords):
        raise BadInput("the network was read without its weights. Read it with weights=True, or give the file's path.")
    for name, value in network.weighting.items():
        keywords.setdefault(name, value)

    place = {node: v for v, node in enumerate(network.nodes)}
    attributes = {name: [values.get(node) for node in place] for name, values in network.attributes.items()}
    if network.group_by is not None and not keywords.keys() & {"groups", "group_by"}:
        keywords["group_by"] = network.group_by
        if "compare" not in keywords:
            attributes[network.group_by] = [network.groups.get(node) for node in place]
    return Records(
        list(place),
        ((place[u], place[v]) for u, v in network.edges),
        attributes,
        {} if network.weights is None else {"weight": list(network.weights)},
        alias=text,
        notes=list(network.notes),
    )
