"""Each label goes with the node that the caller meant, or is refused."""

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest

import modfair
from modfair import BadInput
from support import EXAMPLES, FIGURE_EDGES, FIGURE_GROUPS

NODES = list(nx.Graph(FIGURE_EDGES))
IN_ORDER = [FIGURE_GROUPS[node] for node in NODES]
SETS = [{"b1", "r1", "r2", "r5"}, {"b2", "b3", "b4"}, {"r3", "r4"}]
MEMBERSHIP = {node: index for index, cluster in enumerate(SETS) for node in cluster}


@pytest.mark.parametrize("keywords", [
    {},
    {"groups": "colour"},
    {"group_by": "colour"},
    {"groups": FIGURE_GROUPS},
    {"groups": IN_ORDER},
    {"groups": np.array(IN_ORDER)},
    {"groups": pd.Series(FIGURE_GROUPS, dtype="category")},
    {"groups": pd.read_csv(EXAMPLES / "figure1.groups"), "id_column": "vertex"},
    {"groups": {name: {node for node in NODES if FIGURE_GROUPS[node] == name} for name in ("red", "blue")}},
    {"groups": EXAMPLES / "figure1.groups"},
    {"groups": str(EXAMPLES / "figure1.groups")},
])
def test_each_shape_gives_the_same_groups(figure, keywords):
    assert modfair.read(figure, **keywords).groups == FIGURE_GROUPS


@pytest.mark.parametrize("groups", [FIGURE_GROUPS, IN_ORDER, EXAMPLES / "figure1.groups"])
def test_groups_go_with_a_file_too(groups):
    assert modfair.read(EXAMPLES / "figure1.edges", groups=groups).groups == FIGURE_GROUPS


@pytest.mark.parametrize("from_file", [False, True])
@pytest.mark.parametrize("clusters", [
    SETS, [list(cluster) for cluster in SETS], MEMBERSHIP, pd.Series(MEMBERSHIP), [MEMBERSHIP[node] for node in NODES],
    {node: ["NA", "noise", "1"][index] for node, index in MEMBERSHIP.items()},
])
def test_each_shape_gives_the_same_clustering(figure, clusters, from_file):
    found = modfair.solve(EXAMPLES / "figure1.edges" if from_file else figure, near=clusters, max_distance=0).clusters
    assert sorted(map(sorted, found)) == sorted(map(sorted, SETS))


def test_an_attribute_may_hold_each_node_s_whole_cluster(figure):
    nx.set_node_attributes(figure, {node: SETS[index] for node, index in MEMBERSHIP.items()}, "community")
    assert modfair.audit(figure, "community", groups="colour").cluster_count == 3


def test_an_igraph_clustering_finds_its_nodes_in_another_order(figure):
    other = igraph.Graph.TupleList(reversed(FIGURE_EDGES))
    clustering = igraph.VertexClustering(other, [MEMBERSHIP[name] for name in other.vs["name"]])
    for graph, given in [(figure, clustering), (other, clustering), (other, list(clustering))]:
        assert sorted(map(sorted, modfair.solve(graph, near=given, max_distance=0).clusters)) == sorted(map(sorted, SETS))


def test_numbers_that_igraph_keeps_as_names_are_not_mistaken_for_indices():
    original = nx.Graph([(2, 0), (1, 3)])
    graph = igraph.Graph.from_networkx(original)
    components = graph.connected_components()
    assert [modfair.audit(each, components).edits for each in (graph, graph.copy(), original)] == [0, 0, 0]
    for each in (graph, original, nx.to_numpy_array(original)):
        assert modfair.solve(each).to_igraph(graph).membership == components.membership
    with pytest.warns(UserWarning, match="not for their _nx_name"):
        modfair.audit(graph, nx.connected_components(original))


@pytest.mark.parametrize("pairs, expected", [
    ([(3, 1), (2, 0)], {0: "a", 1: "b", 2: "c", 3: "d"}),
    ([(4, 1), (2, 3)], {1: "a", 2: "b", 3: "c", 4: "d"}),
    ([(2, 0)], {0: "a", 1: "b", 2: "c", 3: "d"}),
    ([(4, 2)], {1: "a", 2: "b", 3: "c", 4: "d"}),
])
def test_labels_in_a_row_follow_the_numbers_of_pairs(pairs, expected):
    assert modfair.read(pairs, groups=list("abcd")).groups == expected


def test_labels_in_a_row_warn_where_the_order_is_in_doubt():
    with pytest.warns(UserWarning, match="graph's order") as caught:
        assert modfair.read(nx.Graph([(1, 0)]), groups=["a", "b"]).groups == {1: "a", 0: "b"}
    assert caught[0].filename == __file__


def test_missing_labels_are_no_group():
    assert modfair.read(nx.path_graph(5), groups=[0, None, np.nan, pd.NA, 1]).groups == {0: "0", 4: "1"}


def test_dropped_nodes_leave_the_others_their_labels():
    keywords = {"groups": [None, 0, 1, 2, 0], "compare": [0, 1], "ungrouped": "drop"}
    result = modfair.solve(nx.path_graph(5), **keywords)
    assert result.to_frame()["group"].to_dict() == {1: "0", 2: "1", 4: "0"}
    assert modfair.audit(nx.path_graph(5), result, **keywords).edits == 0


@pytest.mark.parametrize("graph, keywords, message", [
    (nx.path_graph(3), {"groups": {1: "a", 2: "a", 3: "b"}}, "count from the same number"),
    ([(1, 2), (2, 3)], {"groups": pd.Series(["a", "a", "b"])}, "count from the same number"),
    (nx.path_graph(3), {"groups": {"0": "a", "1": "a", "2": "b"}}, "name the nodes alike"),
    (nx.path_graph(3), {"groups": ["a", "b"]}, "2 labels, but the graph has 3"),
    ([(1, 2)], {"groups": ["a", "b", "c"]}, "3 labels"),
    (nx.path_graph(3), {"groups": {"a", "b", "c"}}, "no order"),
    (nx.path_graph(3), {"groups": 3}, "groups takes"),
    (nx.path_graph(3), {"groups": "gender"}, "no attribute 'gender'"),
    (nx.path_graph(3), {"delta": 0}, "groups are needed"),
    (nx.path_graph(3), {"near": [{0, 1}, {1, 2}]}, "cannot overlap"),
    (nx.path_graph(3), {"near": [{0, 1}]}, "no cluster for 2"),
    (nx.path_graph(3), {"near": [{1, 2}, {3}]}, "count from the same number"),
])
def test_labels_that_do_not_fit_are_refused(graph, keywords, message):
    with pytest.raises(BadInput, match=message):
        modfair.solve(graph, **keywords)
