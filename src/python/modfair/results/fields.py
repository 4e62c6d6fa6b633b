"""The tool's JSON as objects."""

from __future__ import annotations

import html
import json
import re
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, ClassVar, Hashable, Iterable, Mapping, TypeVar

_Report = TypeVar("_Report", bound="Report")


@dataclass(frozen=True)
class Answer:
    """A command's output, and what leads from its ids back to the caller's objects."""

    document: dict[str, Any]
    printed: str
    notes: list[str]
    nodes: dict[str, Hashable]
    group_of: dict[Hashable, str | None]
    igraph: Any
    are_indices: bool
    """Whether the nodes are mere places in a matrix or an igraph graph."""


class Fields:
    """One object of the JSON. A field whose name ends in _exact is a Fraction."""

    _parts: ClassVar[Mapping[str, type[Fields]]] = {}
    """The classes of the fields that hold objects, or lists of them."""

    def __init__(self, fields: Mapping[str, Any], answer: Answer) -> None:
        self._answer = answer
        for key, value in fields.items():
            name = re.sub("[A-Z]", lambda capital: "_" + capital[0].lower(), key)
            setattr(self, name, None if value is None else self._convert(name, value))

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(f'{name}={value!r}' for name, value in self._scalars().items())})"

    def _convert(self, name: str, value: Any) -> Any:
        if name in self._parts:
            part = self._parts[name]
            return [part(item, self._answer) for item in value] if isinstance(value, list) else part(value, self._answer)
        if name == "clusters":
            return [{self._answer.nodes[member] for member in cluster} for cluster in value]
        if name == "vertex":
            return self._answer.nodes[value]
        return Fraction(value) if name.endswith("_exact") else value

    def _scalars(self) -> dict[str, Any]:
        return {
            name: value for name, value in vars(self).items()
            if not name.startswith("_") and not name.endswith("_exact") and not isinstance(value, (list, dict, Fields))
        }


class Report(Fields):
    """A whole answer. It prints as the tool's does, with its notes."""

    notes: list[str]
    """What was merged, dropped or assumed, and what limits the answer."""

    _prints_json: bool

    @classmethod
    def of(cls: type[_Report], answer: Answer, prints_json: bool) -> _Report:
        report = cls(answer.document, answer)
        report.notes, report._prints_json = answer.notes, prints_json
        return report

    def to_json(self) -> str:
        """What the tool prints with --json. Nodes appear as text."""
        return json.dumps(self._answer.document, ensure_ascii=False, indent=2)

    def __repr__(self) -> str:
        return self.to_json() if self._prints_json else with_notes(self._summary(), self.notes)

    def _repr_html_(self) -> str:
        return as_html(repr(self))

    def _summary(self) -> str:
        return self._answer.printed.rstrip()


def with_notes(summary: str, notes: list[str]) -> str:
    return "\n".join([summary, *([""] if notes else []), *(f"note: {note}" for note in notes)])


def as_html(text: str) -> str:
    """The first line in bold, and the rest with its columns kept."""
    first, _, rest = text.partition("\n")
    return f'<pre style="white-space: pre-wrap"><b>{html.escape(first)}</b>\n{html.escape(rest)}</pre>'


def frame(rows: Iterable[Fields], averages: bool = False) -> Any:
    """A DataFrame of the rows' plain fields and, on request, a column for each of their groups' averages."""
    import pandas

    def cells(row: Any) -> dict[str, Any]:
        return {**row._scalars(), **{f"average {group.name}": group.average_edits for group in (row.groups if averages else [])}}

    return pandas.DataFrame(map(cells, rows))
