import os

import networkx as nx
import pytest

from support import FIGURE_EDGES, FIGURE_GROUPS

os.environ["MPLBACKEND"] = "Agg"


@pytest.fixture
def figure():
    graph = nx.Graph(FIGURE_EDGES)
    nx.set_node_attributes(graph, FIGURE_GROUPS, "colour")
    return graph
