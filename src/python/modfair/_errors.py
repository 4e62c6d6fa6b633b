"""The package's exceptions."""

from typing import Any


class BadInput(ValueError):
    """The input is malformed, ambiguous or past a limit. The message names a keyword by its flag, such as --delta-norm."""

    __module__ = "modfair"


class UnknownKeyword(BadInput, TypeError):
    """Bad input to the tool, and to Python a wrong call."""


class Interrupted(KeyboardInterrupt):
    """Ctrl-C stopped the work. `result` is the best answer so far, or None if the work had none or did not stop in time."""

    __module__ = "modfair"

    result: Any = None
