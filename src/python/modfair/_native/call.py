"""Runs one request. The library works on a thread of its own while this one waits, without the interpreter's lock."""

from __future__ import annotations

import ctypes
import json
import sys
from array import array
from typing import Any, Callable, Union

from .._errors import BadInput, Interrupted
from . import library

Progress = Union[bool, Callable[[str], object], None]

# How often signals are handled and progress is shown, and how long an interrupted call may take to hand over its answer.
_POLL_MILLISECONDS = 50
_GRACE_MILLISECONDS = 600

_FAILURES = {"input": BadInput, "io": OSError, "memory": MemoryError, "other": RuntimeError}


def run(request: dict[str, Any], ends: array[int], progress: Progress, present: Callable[[dict[str, Any]], Any]) -> Any:
    """What `present` makes of the reply. `ends` has two vertex numbers for each edge of the request's graph."""
    native, line = library.load(), _ProgressLine()
    show = progress if callable(progress) else line.show
    text = json.dumps({**request, "showsProgress": bool(progress)}).encode()
    handle = native.modfair_start(text, ends.buffer_info()[0], len(ends) // 2)
    if not handle:
        raise MemoryError("There is no memory or no thread left to start the solver.")
    try:
        shown = None
        while not (reply := _poll(native, handle, _POLL_MILLISECONDS))["done"]:
            if reply["progress"] not in (None, shown):
                show(shown := reply["progress"])
    except KeyboardInterrupt as interrupt:
        native.modfair_cancel(handle)
        reply, interrupted = _poll(native, handle, _GRACE_MILLISECONDS), Interrupted()
        interrupted.result = present(reply) if "document" in reply else None
        raise interrupted.with_traceback(interrupt.__traceback__) from None
    finally:
        native.modfair_end(handle)
        line.clear()
    if "failure" in reply:
        raise _FAILURES[reply["failure"]](reply["message"])
    return present(reply)


def ask(*question: str) -> Any:
    """The answer to one of the questions that Commands.cs lists."""
    return run({"arguments": question, "files": {}, "graph": None}, array("i"), None, lambda reply: reply["document"])


def _poll(native: ctypes.CDLL, handle: int, milliseconds: int) -> dict[str, Any]:
    text = native.modfair_poll(handle, milliseconds)
    if text is None:
        raise MemoryError("There is not enough memory for the answer.")
    reply: dict[str, Any] = json.loads(text)
    return reply


class _ProgressLine:
    """One line on standard error, which terminals and notebooks redraw in place."""

    def __init__(self) -> None:
        self._width = 0

    def show(self, text: str) -> None:
        self._width = max(self._width, len(text))
        print(f"\r{text:{self._width}}", end="", file=sys.stderr, flush=True)

    def clear(self) -> None:
        if self._width:
            print(f"\r{'':{self._width}}\r", end="", file=sys.stderr, flush=True)
