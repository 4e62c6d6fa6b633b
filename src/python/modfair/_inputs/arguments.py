"""Keywords as the tool's arguments. The tool checks their values."""

from __future__ import annotations

import os
from typing import Any, Iterable, Iterator, Mapping

from .._errors import BadInput
from .text import text

_SWITCHES = {"weights", "modularity", "mono_only", "without_individuals"}
_ANSWERS = {"header", "groups_header"}
_LISTS = {"compare", "edge_columns", "share", "out"}
_WORDS = {"format", "variant", "objective", "method", "ilp_backend", "against"}


def is_path(value: object) -> bool:
    return isinstance(value, (str, bytes, os.PathLike))


def path_argument(path: Any) -> str:
    name = text(os.fsdecode(path))
    if "\0" in name:
        raise BadInput("A path cannot hold a zero character.")
    return os.path.join(os.curdir, name) if name.startswith("-") and name != "-" else name


def arguments(keywords: Mapping[str, Any]) -> Iterator[str]:
    for name, given in keywords.items():
        flag = "--" + name.replace("_", "-")
        if name in _SWITCHES:
            if given not in (True, False):
                raise BadInput(f"{name} takes True or False, not {given!r}.")
            yield from [flag] if given else []
            continue
        for value in _values(name, given):
            yield from [f"{flag}={value}"] if value else [flag, value]


def _values(name: str, given: Any) -> list[str]:
    if name in _ANSWERS and isinstance(given, bool):
        return ["yes" if given else "no"]
    if name in _WORDS:
        return [text(given).replace("_", "-")]
    if name == "share" and isinstance(given, Mapping):
        return [_share(group, bounds) for group, bounds in given.items()]
    items = given if name in _LISTS and isinstance(given, Iterable) and not is_path(given) else [given]
    return [path_argument(item) if isinstance(item, os.PathLike) else text(item) for item in items]


def _share(group: object, bounds: object) -> str:
    if not isinstance(bounds, (tuple, list)) or len(bounds) != 2:
        raise BadInput(f"share takes the least and the most of each group, such as {{'red': (0.25, 0.75)}}, not {bounds!r}.")
    return f"{text(group)}=" + "..".join("" if bound is None else text(bound) for bound in bounds)
