"""Loads the library on first use, and again in a forked process."""

from __future__ import annotations

import ctypes
import os
import signal
import sys
import threading
from pathlib import Path

from . import processor

_PATH = Path(__file__).parent.with_name("libmodfair" + {"darwin": ".dylib", "win32": ".dll"}.get(sys.platform, ".so"))

_lock = threading.Lock()
_library: ctypes.CDLL | None = None
_was_loaded = False


def load() -> ctypes.CDLL:
    """The library, with the functions that Exports.cs describes."""
    global _library, _was_loaded
    with _lock:
        if _library is None:
            processor.check()
            if not _PATH.exists():
                raise RuntimeError(f"{_PATH} is missing. Install the package with pip, which builds it.")
            inherited, _was_loaded = _was_loaded, True
            _library = _declare(_load_copy() if inherited else ctypes.CDLL(str(_PATH)))
        return _library


def _declare(library: ctypes.CDLL) -> ctypes.CDLL:
    handle = ctypes.c_void_p
    library.modfair_start.argtypes, library.modfair_start.restype = [ctypes.c_char_p, ctypes.c_void_p, ctypes.c_int], handle
    library.modfair_poll.argtypes, library.modfair_poll.restype = [handle, ctypes.c_int], ctypes.c_char_p
    library.modfair_cancel.argtypes, library.modfair_cancel.restype = [handle], None
    library.modfair_end.argtypes, library.modfair_end.restype = [handle], None
    return library


def _load_copy() -> ctypes.CDLL:
    """A fork loses the threads of the library's runtime, which would wait for them. A copy of the file starts its own."""
    try:
        # The descriptor stays open, so that no later copy gets this one's name.
        descriptor = os.memfd_create("libmodfair")
        with open(descriptor, "wb", closefd=False) as copy:
            copy.write(_PATH.read_bytes())

        # The runtime pauses its threads with this signal, and would pass it on to the handler of the runtime that is gone.
        ctypes.CDLL(None).signal(int(signal.SIGRTMIN), ctypes.c_void_p(int(signal.SIG_IGN)))
        return ctypes.CDLL(f"/proc/{os.readlink('/proc/self')}/fd/{descriptor}")
    except (AttributeError, OSError) as error:
        raise RuntimeError(
            "This process was forked after modfair had been used, and the system does not let the solver start again. "
            "Start the workers with multiprocessing.get_context('spawn'), or before the first call."
        ) from error


def _forget() -> None:
    global _library, _lock
    _library, _lock = None, threading.Lock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget)
