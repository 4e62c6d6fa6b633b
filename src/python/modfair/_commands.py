"""The functions: one for each of the tool's commands."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Mapping, TypeVar

from . import keywords as kw
from ._inputs.request import Request
from ._native import call
from ._signatures import takes
from .results.assessment import Assessment
from .results.audit import Audit
from .results.fields import Answer, Report
from .results.frontier import Frontier
from .results.network import Network
from .results.result import Result
from .results.verdict import Verdict

if TYPE_CHECKING:
    from typing_extensions import Unpack

_Report = TypeVar("_Report", bound=Report)


@takes(kw.Solve)
def solve(graph: Any, **keywords: Unpack[kw.Solve]) -> Result:
    """Find the clustering with the fewest edits: colour-blind, or fair within a tolerance.

    Args:
        graph: A networkx or igraph graph, a pandas table of edges, a NumPy or SciPy matrix, a list of pairs, a `Network`, or
            a path.
        groups: A node attribute's name, a mapping from nodes to labels, labels in node order, or a file.
        delta: The most by which the groups' average edits may differ.
        delta_norm: The same relative to the graph: 1 is colour-blind and 0 perfectly fair.
        weights: True to use the edges' weights, or the name of the attribute that holds them.
        near: A clustering to measure the distance from, for ``objective="nearest"`` and ``max_distance``.
        time_limit: Stop after so many seconds with the best answer so far.
        progress: True to show a line of progress on standard error, or a function that is given that line.

    The other keywords are the flags of ``modfair solve``.

    Raises:
        BadInput: The input is malformed, ambiguous or past a limit. Conditions that no clustering meets are no error: the
            result's status is then "infeasible".
        Interrupted: Ctrl-C was pressed. It holds the best answer so far.
    """
    return _report(Result, "solve", graph, keywords)


@takes(kw.Frontier)
def frontier(graph: Any, **keywords: Unpack[kw.Frontier]) -> Frontier:
    """List every best trade of edits against imbalance, from colour-blind to fairest.

    It takes what `solve` takes, but no tolerance. With ``against="worst-group"`` the edits buy a lower average in the
    worst-off group instead.
    """
    return _report(Frontier, "frontier", graph, keywords)


@takes(kw.Audit)
def audit(graph: Any, clusters: kw.Clusters = None, **keywords: Unpack[kw.Audit]) -> Audit:
    """Show who pays for a clustering made elsewhere, and how far it is from the best that is as fair.

    `clusters` is a list of sets of nodes, an igraph or leidenalg clustering, a `Result`, or anything that can give groups.
    The graph and the keywords are as for `solve`.
    """
    return _report(Audit, "audit", graph, {**keywords, "clusters": clusters})


@takes(kw.Assess)
def assess(graph: Any, clusters: kw.Clusters = None, **keywords: Unpack[kw.Assess]) -> Assessment:
    """Say who pays for a network's clustering, whether that is more than chance, and what a fairer one costs.

    It assesses `clusters`, given as for `audit`, or else a colour-blind optimum. ``out="report.html"`` writes a page.
    """
    return _report(Assessment, "assess", graph, {**keywords, "clusters": clusters})


@takes(kw.Verify)
def verify(graph: Any, certificate: kw.Path, **keywords: Unpack[kw.Verify]) -> Verdict:
    """Check, in exact arithmetic, the file that ``solve(graph, certificate=...)`` wrote.

    Give the graph and its groups as they were given to `solve`. If you state a problem, it must be the certificate's.
    A certificate that does not hold is no error: the verdict is then false, and names the fault.
    """
    return _report(Verdict, "verify", graph, {**keywords, "certificate": certificate})


@takes(kw.Reading)
def read(graph: Any, **keywords: Unpack[kw.Reading]) -> Network:
    """Read a file, a folder or an archive in any of the tool's formats, or see what is made of a graph in memory.

    The other functions take the network in place of a graph, with the groups and the weighting that it was read with.
    """
    request = Request("read", graph, keywords)
    network: Network = call.run(request.body, request.ends, None, lambda reply: Network(_answer(request, reply), keywords))
    return network


def _report(kind: type[_Report], command: str, graph: Any, keywords: Mapping[str, Any]) -> _Report:
    request = Request(command, graph, keywords)

    def present(reply: dict[str, Any]) -> _Report:
        return kind.of(_answer(request, reply), prints_json=bool(keywords.get("json")))

    report: _Report = call.run(request.body, request.ends, keywords.get("progress"), present)
    return report


def _answer(request: Request, reply: dict[str, Any]) -> Answer:
    nodes = {name: request.nodes.get(name, name) for name in reply["groupOf"]}
    groups = {nodes[name]: group for name, group in reply["groupOf"].items()}
    notes = list(dict.fromkeys([*request.notes, *reply["document"].get("notes", []), *reply["notes"]]))
    return Answer(reply["document"], reply["printed"], notes, nodes, groups, request.igraph, request.are_indices)
