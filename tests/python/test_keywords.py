"""The keywords and the attributes keep in step with the tool's flags and JSON."""

import inspect
import json

import pytest

import modfair
from modfair._native import call
from modfair.results.fields import Fields

COMMANDS = ["solve", "frontier", "audit", "assess", "verify", "read"]


@pytest.mark.parametrize("command", COMMANDS)
def test_every_flag_is_a_keyword_and_no_other(command):
    keywords = inspect.signature(getattr(modfair, command)).parameters.keys() - {"graph", "progress"}
    assert {"--" + name.replace("_", "-") for name in keywords} == set(call.ask("flags")[command])


def parts_of(value):
    if isinstance(value, Fields):
        yield value
        value = list(vars(value).values())
    for item in value if isinstance(value, list) else []:
        yield from parts_of(item)


def test_every_field_is_declared_and_no_other(figure, tmp_path):
    keywords = {"groups": "colour", "resolution": 0.5}
    answers = [
        modfair.solve(figure, delta=0.3, objective="worst_group", certificate=tmp_path / "proof.json", **keywords),
        modfair.verify(figure, tmp_path / "proof.json", **keywords),
        modfair.frontier(figure, **keywords),
        modfair.audit(figure, [set(figure)], **keywords),
        modfair.assess(figure, **keywords),
    ]
    for part in parts_of(answers):
        declared = {name for kind in type(part).__mro__ for name in vars(kind).get("__annotations__", {}) if name[0] != "_"}
        assert {name for name in vars(part) if name[0] != "_"} - declared == set(), type(part)
        assert {name for name in declared if not hasattr(part, name)} == set(), type(part)


def test_values_reach_the_solver(figure):
    assert modfair.solve(figure, variant="deletion", seed=-1, threads=1, delta=None, mono_only=False).insertions == 0
    for cluster in modfair.solve(figure, share={"red": (0.5, None)}).clusters:
        assert 2 * sum(node[0] == "r" for node in cluster) >= len(cluster)
    assert json.loads(str(modfair.solve(figure, json=True)))["edits"] == 5


@pytest.mark.parametrize("keywords, message", [
    ({"delta": "much"}, "--delta takes a decimal"),
    ({"delta": float("nan")}, "--delta takes a decimal"),
    ({"delta": 0.1, "delta_norm": 0.1}, "Give one of them"),
    ({"threads": 0}, "--threads takes a whole number"),
    ({"time_limit": -1}, "above 0"),
    ({"variant": ""}, "--variant takes"),
    ({"modularity": "no"}, "True or False"),
    ({"share": {"red": 0.5}}, "least and the most"),
    ({"weights": "liking"}, "'liking', which is no attribute"),
    ({"edge_columns": 3}, "'3', which is no attribute"),
    ({"out": "result.pdf"}, "extension"),
    ({"out": "/no/such/folder/result.csv"}, "folder does not exist"),
    ({"method": "ilp"}, "only the command-line tool"),
    ({"deltanorm": None}, "Did you mean delta_norm"),
])
def test_a_bad_keyword_is_refused_with_its_cause(figure, keywords, message):
    with pytest.raises(modfair.BadInput, match=message) as refusal:
        modfair.solve(figure, **keywords)
    assert isinstance(refusal.value, ValueError)
