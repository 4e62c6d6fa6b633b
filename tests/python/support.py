"""Examples, and an enumeration of all partitions that shares no code with the solver."""

import itertools
import subprocess
import sys
import textwrap
from fractions import Fraction
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "docs" / "examples"

# The paper's first figure needs 5 edits colour-blind, and 6 within an imbalance of 3/10.
FIGURE_EDGES = [tuple(line.split()) for line in (EXAMPLES / "figure1.edges").read_text().splitlines()[1:]]
FIGURE_GROUPS = dict(line.split(",") for line in (EXAMPLES / "figure1.groups").read_text().splitlines()[1:])

# No solver proves this one in a test's time.
HARD = """
import random
draw = random.Random(1)
hard = [(u, v) for u in range(150) for v in range(u) if draw.random() < 0.3]
halves = [v % 2 for v in range(150)]
"""


def partitions(nodes):
    if not nodes:
        yield []
        return
    for rest in partitions(nodes[1:]):
        yield [{nodes[0]}, *rest]
        for index, cluster in enumerate(rest):
            yield [*rest[:index], cluster | {nodes[0]}, *rest[index + 1:]]


def measure(clusters, weights, groups, absent=-1):
    """The cost and the imbalance. `weights` is keyed by frozensets of two nodes."""
    cluster_of = {node: index for index, cluster in enumerate(clusters) for node in cluster}
    borne = dict.fromkeys(cluster_of, Fraction(0))
    for u, v in itertools.combinations(cluster_of, 2):
        weight = weights.get(frozenset((u, v)), absent)
        if (weight > 0) != (cluster_of[u] == cluster_of[v]):
            borne[u] += abs(weight)
            borne[v] += abs(weight)
    members = [[node for node in groups if groups[node] == name] for name in set(groups.values())]
    averages = [sum(borne[node] for node in group) / len(group) for group in members] or [0]
    return sum(borne.values()) / 2, max(averages) - min(averages)


def least_cost(nodes, weights, groups, delta, absent=-1):
    measures = (measure(clusters, weights, groups, absent) for clusters in partitions(list(nodes)))
    return min((cost for cost, imbalance in measures if imbalance <= delta), default=None)


def run_script(*parts, env=None):
    """What a fresh interpreter prints. The time limit only turns a hang into a failure."""
    script = "import modfair\n" + "\n".join(map(textwrap.dedent, parts))
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, timeout=600, env=env)
    assert done.returncode == 0, done.stderr
    return done.stdout.strip()
