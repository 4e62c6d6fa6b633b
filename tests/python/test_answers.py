"""Answers are right, for the caller's own nodes, by enumeration."""

import itertools
import random
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

import modfair
from support import FIGURE_EDGES, FIGURE_GROUPS, least_cost, measure, partitions

FIGURE_WEIGHTS = dict.fromkeys(map(frozenset, FIGURE_EDGES), 1)


class Person:
    def __repr__(self):
        return "a person"


AWKWARD = [1, "1", (0, 1), "", " ", "a\0b", "\ud800", frozenset({2}), 2.5, Person(), Person(), "x" * 5000, "#a", "total", "1 #0"]


@pytest.mark.parametrize("seed", range(25))
def test_the_cost_is_the_least_for_nodes_of_any_type(seed):
    draw = random.Random(seed)
    nodes, is_weighted = draw.sample(AWKWARD, 6), seed % 2 == 1
    pairs = [pair for pair in itertools.combinations(nodes, 2) if draw.random() < 0.5]
    tenths = [draw.choice([-7, -1, 3, 11, 25]) if is_weighted else 10 for _ in pairs]
    groups = {node: "ab"[index < 2] for index, node in enumerate(draw.sample(nodes, 6))}
    graph = nx.Graph()
    graph.add_nodes_from(nodes)
    graph.add_weighted_edges_from((u, v, weight / 10) for (u, v), weight in zip(pairs, tenths))
    weights = {frozenset(pair): Fraction(weight, 10) for pair, weight in zip(pairs, tenths)}
    absent = 0 if min(tenths) < 0 else -1

    result = modfair.solve(graph, groups=groups, delta=0.25, weights=is_weighted)

    assert result.cost_exact == least_cost(nodes, weights, groups, Fraction(1, 4), absent)
    if result.status != "infeasible":
        assert result.status == "optimal"
        assert measure(result.clusters, weights, groups, absent) == (result.cost_exact, result.imbalance_exact)
        assert all(mine is theirs for mine, theirs in zip(nodes, result.membership))
        assert all(node in result.clusters[result.membership[node]] for node in nodes)


@pytest.mark.parametrize("weight, exact", [
    (0.1, "1/10"), (np.float32(0.1), "1/10"), (np.float64(1e-5), "1/100000"), (Fraction(1, 3), "1/3"), (Decimal("0.30"), "3/10"),
    (Decimal("2E-1"), "1/5"), (np.int64(1), "1"), (True, "1"),
])
def test_a_weight_is_the_number_that_python_prints(weight, exact):
    assert modfair.solve([(0, 1, 2), (1, 2, weight)], weights=True).cost_exact == Fraction(exact)


def test_a_tolerance_of_three_tenths_is_not_the_float_just_below(figure):
    assert modfair.solve(figure, groups="colour", delta=0.3).delta_exact == Fraction(3, 10)


def test_conditions_that_cannot_be_met_are_a_status(figure):
    result = modfair.solve(figure, max_edits=4)
    assert (result.status, result.clusters, result.membership) == ("infeasible", None, None)
    with pytest.raises(modfair.BadInput, match="no clustering"):
        result.to_frame()


def test_modularity_is_that_of_networkx():
    graph = nx.karate_club_graph()
    result = modfair.solve(graph, modularity=True, weights=True)
    assert result.modularity == pytest.approx(nx.community.modularity(graph, result.clusters))


def test_the_frontier_has_every_best_trade():
    nodes = ["b1", "b2", "b3", "r1", "r2", "r3", "r4"]
    groups = {node: FIGURE_GROUPS[node] for node in nodes}
    trades = {measure(clusters, FIGURE_WEIGHTS, groups) for clusters in partitions(nodes)}
    best = sorted(a for a in trades if not any(b != a and b[0] <= a[0] and b[1] <= a[1] for b in trades))

    frontier = modfair.frontier(nx.Graph(FIGURE_EDGES).subgraph(nodes), groups=groups)

    assert frontier.complete
    assert [measure(point.clusters, FIGURE_WEIGHTS, groups) for point in frontier.points] == best


def test_an_audit_and_an_assessment_measure_the_given_clustering(figure):
    given = [{"b1", "r1", "r2", "r5"}, {"b2", "b3", "b4"}, {"r3", "r4"}]
    expected = measure(given, FIGURE_WEIGHTS, FIGURE_GROUPS)
    audit = modfair.audit(figure, given, groups="colour", top=2)
    assessment = modfair.assess(figure, groups="colour", clusters=given)

    assert (audit.cost_exact, audit.imbalance_exact) == expected == (assessment.cost_exact, assessment.imbalance_exact)
    assert [hit.vertex for hit in audit.worst_hit][0] == "r5" and len(audit.worst_hit) == 2
    for found in [audit.as_fair, *(option for option in assessment.options if option.clusters)]:
        assert measure(found.clusters, FIGURE_WEIGHTS, FIGURE_GROUPS) == (found.cost_exact, found.imbalance_exact)


def test_the_nearest_fair_clustering_is_as_far_as_it_says(figure):
    blind = modfair.solve(figure)
    fair = modfair.solve(figure, groups="colour", delta=0.3, near=blind, objective="nearest")
    a, b = blind.membership, fair.membership
    assert fair.distance == sum((a[u] == a[v]) != (b[u] == b[v]) for u, v in itertools.combinations(figure, 2))


def test_a_certificate_holds_for_its_graph_and_problem_alone(figure, tmp_path):
    proof = tmp_path / "proof.json.gz"
    modfair.solve(figure, groups="colour", delta=0.3, certificate=proof)

    verdict = modfair.verify(figure, proof, groups="colour")
    assert verdict and (verdict.status, verdict.edits) == ("optimal", 6) and "Verified" in str(verdict)
    assert "another problem" in modfair.verify(figure, proof, groups="colour", delta=0.1).fault
    figure.add_edge("r1", "r5")
    assert not modfair.verify(figure, proof, groups="colour")
