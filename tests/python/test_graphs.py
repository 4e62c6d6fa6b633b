"""Every kind of graph means what a file of it would."""

from fractions import Fraction

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse

import modfair
from modfair import BadInput

WEIGHTED = [(0, 1, 0.1), (0, 3, 2.0), (1, 2, -0.7), (2, 3, 5.0), (3, 4, 1.5)]
GRAPH = nx.empty_graph(5)
GRAPH.add_weighted_edges_from(WEIGHTED)
MATRIX = nx.to_numpy_array(GRAPH)


def weights_of(graph, **keywords):
    network = modfair.read(graph, **{"weights": True, **keywords})
    return {frozenset(edge): weight for edge, weight in zip(network.edges, network.weights)}


@pytest.mark.parametrize("graph, keywords", [
    (GRAPH, {}),
    (GRAPH.edges, {}),
    (GRAPH.edges(data=True), {}),
    (GRAPH.to_directed(), {}),
    (nx.MultiGraph(GRAPH), {}),
    (igraph.Graph.from_networkx(GRAPH), {}),
    (WEIGHTED, {}),
    (iter(WEIGHTED), {}),
    (np.array(WEIGHTED), {}),
    ([(u, v, {"weight": 9, "liking": w}) for u, v, w in WEIGHTED], {"weights": "liking"}),
    (pd.DataFrame(WEIGHTED), {}),
    (pd.DataFrame(WEIGHTED, columns=["a", "b", "weight"]).astype({"weight": "float32"}), {}),
    (nx.to_pandas_edgelist(GRAPH).assign(year=2020)[["year", "weight", "target", "source"]], {}),
    (pd.DataFrame(WEIGHTED, columns=list("abc")).assign(d=1)[list("dcba")], {"edge_columns": ["a", "b", "c"]}),
    (pd.DataFrame([(20, *edge) for edge in WEIGHTED], columns=["time", "id_1", "id_2", "score"]), {}),
    (pd.DataFrame(WEIGHTED, columns=["a", "b", "n"]).astype({"n": str}), {"weights": "n"}),
    (nx.to_pandas_adjacency(GRAPH).iloc[::-1], {}),
    (MATRIX, {}),
    (MATRIX.tolist(), {}),
    (MATRIX.astype("float32"), {}),
    (np.triu(MATRIX), {}),
    (np.where(MATRIX == 0, np.nan, MATRIX), {}),
    (scipy.sparse.csr_matrix(MATRIX), {}),
    (scipy.sparse.coo_array(MATRIX), {}),
])
def test_each_kind_gives_the_same_weights(graph, keywords):
    assert weights_of(graph, **keywords) == {frozenset((u, v)): Fraction(str(w)) for u, v, w in WEIGHTED}


@pytest.mark.parametrize("kind", [nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
@pytest.mark.parametrize("keywords", [{}, {"weights": True}, {"min_weight": 2}])
def test_directions_repeats_and_loops_are_read_as_in_a_file(kind, keywords, tmp_path):
    graph = kind()
    graph.add_weighted_edges_from([("a", "b", 1), ("b", "a", 2), ("a", "b", 4), ("c", "c", 1), ("b", "c", 0), ("c", "d", -1)])
    nx.write_graphml(graph, tmp_path / "g.graphml")
    ours, theirs = modfair.read(graph, **keywords), modfair.read(tmp_path / "g.graphml", **keywords)
    assert (ours.nodes, ours.edges, ours.weights) == (theirs.nodes, theirs.edges, theirs.weights)
    assert ours.notes == [note.replace(str(tmp_path / "g.graphml"), "the graph") for note in theirs.notes]


def test_an_asymmetric_matrix_gives_the_mean_of_its_halves():
    assert weights_of(np.array([[0, 1], [2, 0]]), format="matrix") == {frozenset((0, 1)): Fraction(3, 2)}


def test_igraph_goes_by_names_only_if_they_are_text():
    assert modfair.read(igraph.Graph.TupleList([("b", "a")])).nodes == ["b", "a"]
    assert modfair.read(igraph.Graph.TupleList([(7, 5)])).nodes == [0, 1]


@pytest.mark.parametrize("graph", [[], nx.Graph(), igraph.Graph(), np.zeros((0, 0))])
def test_an_empty_graph_has_no_clusters(graph):
    assert modfair.solve(graph).clusters == []


def test_the_graph_is_left_as_it_was(figure):
    before = figure.copy()
    modfair.solve(figure, groups=dict.fromkeys(figure, "x"), near=[set(figure)])
    assert nx.utils.graphs_equal(figure, before)


@pytest.mark.parametrize("graph, message", [
    (None, "type NoneType"),
    ({1: [2]}, "type dict"),
    (["ab", "cd"], "no pair"),
    ([(1, 2), (3,)], "position 1 has 1 items"),
    ([([1], 2)], "hashable"),
    ([(1, 2), (None, 2)], "position 1 is missing"),
    ([(1, 2, float("nan"))], "edge '1' to '2'.*not a number"),
    ([(1, 2, float("inf"))], "not a number"),
    ([(1, 2, "heavy")], "not a number"),
    (np.zeros((4, 5)), "no square matrix"),
    (np.zeros(4), "no square matrix"),
    (np.full((4, 4), "a"), "real numbers"),
    (np.array([[0, 1, 2], [1, 0, 3], [2, 1, 0]]), "could be a matrix or 3 edges"),
    (scipy.sparse.csr_matrix((2, 3)), "square"),
    (pd.DataFrame({"time": [20, 40], "who": [1, 2], "whom": [2, 3]}), "edge_columns"),
    (pd.DataFrame({"source": [1, None], "target": [2, 3]}), "missing"),
    ("no such file.csv", "no such file"),
    ("-", "standard input"),
    ("a\0b", "zero character"),
])
def test_a_bad_graph_is_refused_with_its_cause(graph, message):
    with pytest.raises(BadInput, match=message):
        modfair.solve(graph, weights=True)
