"""Answers as text, tables, charts, files and other libraries' objects."""

import json
import pickle
import re

import igraph
import networkx as nx
import pandas as pd
import pytest
from matplotlib import pyplot

import modfair
from support import FIGURE_GROUPS


@pytest.fixture(params=["solve", "frontier", "audit", "assess"])
def run(request, figure):
    own = {"solve": {"delta": 0.3}, "audit": {"clusters": [set(figure)]}}.get(request.param, {})
    return lambda **keywords: getattr(modfair, request.param)(figure, **{"groups": "colour", **own, **keywords})


def test_an_answer_shows_itself_and_keeps_names_as_text(run, capfd):
    answer = run(groups={node: f"<i>${name}^$" for node, name in FIGURE_GROUPS.items()})
    assert "<i>$red" in str(answer) and "&lt;i&gt;$red" in answer._repr_html_() and "<i>" not in answer._repr_html_()
    assert "<i>$red" in answer.to_frame().to_csv()
    assert str(pickle.loads(pickle.dumps(answer))) == str(answer)
    axes = answer.plot()
    axes.figure.canvas.draw()
    assert axes.has_data()
    pyplot.close(axes.figure)
    assert capfd.readouterr() == ("", "")


def test_a_page_holds_its_charts_data(run, tmp_path):
    run(out=[tmp_path / "page.html", tmp_path / "table.csv"])
    data = re.search(r'id="data">(.*?)</script>', (tmp_path / "page.html").read_text())[1]
    assert "red" in data and json.loads(data) and "{}" not in data
    assert len(pd.read_csv(tmp_path / "table.csv")) > 1


def test_the_summary_numbers_clusters_as_membership_does(figure):
    result = modfair.solve(figure)
    listed = re.findall(r"(?m)^cluster (\d+): (.*)", str(result))
    assert {node: int(number) for number, nodes in listed for node in nodes.split(", ")} == result.membership


def test_notes_are_kept_and_printed():
    result = modfair.solve([(0, 1), (1, 1)])
    assert result.notes == ["Dropped 1 loop."] and "note: Dropped 1 loop." in str(result)


def test_bars_are_the_groups_averages(figure):
    result = modfair.solve(figure, groups="colour")
    assert [bar.get_height() for bar in result.plot().patches] == [group.average_edits for group in result.groups]
    assert list(result.groups_frame()["size"]) == [group.size for group in result.groups]


def test_a_frame_is_indexed_by_the_nodes_themselves():
    result = modfair.solve(nx.grid_2d_graph(2, 3))
    assert result.to_frame()["cluster"].to_dict() == result.membership


def test_a_clustering_becomes_igraph_s_whatever_the_order(figure):
    result = modfair.solve(figure)
    named = igraph.Graph.TupleList(reversed(list(figure.edges)))
    for graph, key in [(named, "name"), (igraph.Graph.from_networkx(figure), "_nx_name")]:
        assert dict(zip(graph.vs[key], result.to_igraph(graph).membership)) == result.membership
    with pytest.raises(modfair.BadInput, match="does not have the nodes"):
        result.to_igraph(igraph.Graph(9))
    assert modfair.solve(igraph.Graph(4, [(1, 2)]), isolated="drop").to_igraph().membership == [1, 0, 0, 2]
