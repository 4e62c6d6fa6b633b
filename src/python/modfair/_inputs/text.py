"""Values as the text that a file would hold."""

from __future__ import annotations

import enum
import math
import numbers
import re
import sys
from collections import Counter
from typing import Any, Hashable, Iterable, Sequence

_UNPRINTABLE = re.compile("[\x00-\x1f\ud800-\udfff]")
_LONGEST_ID = 200
_SHOWN = 5


def is_instance(value: object, module: str, *names: str) -> bool:
    """Tests for a class of a library without importing it: if nobody has, the value cannot be of that class."""
    return any(isinstance(value, getattr(sys.modules.get(module), name, ())) for name in names)


def is_whole(value: object) -> bool:
    return isinstance(value, numbers.Integral) and not isinstance(value, bool)


def is_scalar(value: object) -> bool:
    return isinstance(value, (str, int, float, numbers.Number, enum.Enum)) or is_instance(value, "numpy", "generic")


def is_missing(value: Any) -> bool:
    """None, NaN, and pandas' NA and NaT."""
    if isinstance(value, (str, int, float)):
        return isinstance(value, float) and math.isnan(value)
    if value is None or type(value).__name__ in ("NAType", "NaTType"):
        return True
    return isinstance(value, numbers.Number) and str(value).lower() in ("nan", "snan")


def text(value: object) -> str:
    """A float is the shortest decimal that gives it back. Fractions and Decimals print exactly."""
    if isinstance(value, float):
        return float.__repr__(value)
    if isinstance(value, (set, frozenset)):
        return "{" + ", ".join(sorted(map(text, value))) + "}"
    return str(value).encode(errors="backslashreplace").decode()


def label(value: object) -> str | None:
    return None if is_missing(value) else text(value)


def ids(nodes: Sequence[Hashable]) -> list[str]:
    """A name for each node, for messages and files. Nodes that print alike, such as 1 and "1", get their places added."""
    names = [_UNPRINTABLE.sub("?", text(node))[:_LONGEST_ID].strip() or "?" for node in nodes]
    while len(counts := Counter(names)) < len(names):
        names = [name if counts[name] == 1 else f"{name} #{place}" for place, name in enumerate(names)]
    return names


def some(values: Iterable[object]) -> str:
    """The first few, for a message."""
    listed = list(values)
    more = f" and {len(listed) - _SHOWN:,} more" if len(listed) > _SHOWN else ""
    return ", ".join(repr(value)[:50] for value in listed[:_SHOWN]) + more
