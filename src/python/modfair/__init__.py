"""Fair clusterings of networks, proven optimal.

    result = modfair.solve(G, groups="gender", delta_norm=0.01)

Start with `solve` or `assess`. The keywords of every function are the flags of the ``modfair`` tool's command of that name.
"""

from ._commands import assess, audit, frontier, read, solve, verify
from ._errors import BadInput, Interrupted
from .results.assessment import Assessment
from .results.audit import Audit
from .results.frontier import Frontier
from .results.network import Network
from .results.result import Result
from .results.verdict import Verdict

__all__ = [
    "Assessment", "Audit", "BadInput", "Frontier", "Interrupted", "Network", "Result", "Verdict",
    "assess", "audit", "frontier", "read", "solve", "verify",
]


def __getattr__(name: str) -> str:
    if name != "__version__":
        raise AttributeError(f"module 'modfair' has no attribute {name!r}")
    from importlib.metadata import version

    return version("modfair")
