"""Tables of edges, and matrices."""

from __future__ import annotations

import sys
from typing import Any, Hashable, Iterable, Mapping, Sequence

from .._errors import BadInput
from .._native import call
from .records import Records, columns
from .text import is_instance, is_missing, some, text

# A table of edges has two ends and perhaps a weight. Only a square of so few columns can be either that or a matrix.
_WIDEST_EDGE = 3


def values_of(vector: Any) -> list[Any]:
    """The items of an array or a Series. Short floats stay NumPy's, since as Python's they would print with more digits."""
    is_short = str(vector.dtype).lower() in ("float16", "float32")
    return list(getattr(vector, "array", vector) if is_short else vector.tolist())


def of_rows(rows: list[Any], keywords: dict[str, Any]) -> Records:
    """Pairs, each perhaps with a weight or a dictionary of attributes, or the rows of a matrix."""
    for at, row in enumerate(rows):
        if not isinstance(row, (tuple, list, set, frozenset)) and not (is_instance(row, "numpy", "ndarray") and row.ndim == 1):
            raise BadInput(f"the graph: the item at position {at}, {some([row])}, is no pair. Give each edge as a tuple.")
    may_be_matrix = keywords.get("format") == "matrix" or all(not isinstance(row, (tuple, set, frozenset)) for row in rows)
    rows = [list(row) for row in rows]
    if rows and may_be_matrix and all(len(row) == len(rows) for row in rows) and _is_matrix(rows, keywords):
        cells = [(u, v, value) for u, row in enumerate(rows) for v, value in enumerate(row) if is_missing(value) or value != 0]
        return _of_cells(range(len(rows)), cells)
    return _of_edges(rows)


def of_array(array: Any, keywords: dict[str, Any]) -> Records:
    numpy = sys.modules["numpy"]
    array = numpy.asarray(array.filled(0) if hasattr(array, "filled") else array)
    if array.ndim == 2 and array.shape[0] == array.shape[1] and _is_matrix(array, keywords):
        return _of_dense(array, range(len(array)))
    if array.ndim != 2 or array.shape[1] not in (2, _WIDEST_EDGE):
        raise BadInput(f"the graph: an array of shape {array.shape} is no square matrix, and has no row for each edge.")
    ends = [[int(end) if isinstance(end, float) and end.is_integer() else end for end in side] for side in array.T[:2].tolist()]
    return Records.of_ends(ends[0], ends[1], {"weight": values_of(array[:, 2])} if array.shape[1] == _WIDEST_EDGE else {})


def of_sparse(matrix: Any) -> Records:
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise BadInput(f"the graph: the matrix has the shape {matrix.shape}, but that of a graph is square.")
    cells = matrix.tocoo(copy=True)
    cells.sum_duplicates()
    cells.eliminate_zeros()
    return _of_cells(range(matrix.shape[0]), zip(cells.row.tolist(), cells.col.tolist(), values_of(cells.data)))


def of_frame(frame: Any, keywords: dict[str, Any]) -> Records:
    """A row for each edge or, if the rows and the columns have the same labels, a matrix."""
    names = frame.columns.tolist()
    if len(set(names)) < len(names):
        raise BadInput("the graph: two columns of the table have the same name. Rename one.")
    if "edge_columns" not in keywords and names and len(frame) == len(names) and set(frame.index) == set(names):
        cells = frame[frame.index.tolist()].fillna(0).to_numpy()
        if set(names) != set(range(len(names))) or _is_matrix(cells, keywords):
            return _of_dense(cells, frame.index.tolist())

    source, target, *weight = _edge_columns(frame, keywords.pop("edge_columns", None), keywords.get("weights"))
    others = {text(name): values_of(frame[name]) for name in names if name not in (source, target)}
    if weight or names == list(range(_WIDEST_EDGE)) and (source, target) == (0, 1):
        keywords["edge_columns"] = [text(weight[0] if weight else names[-1])]
    return Records.of_ends(frame[source].tolist(), frame[target].tolist(), others)


def _edge_columns(frame: Any, given: Any, weights: object) -> list[Any]:
    names = frame.columns.tolist()
    if given is not None:
        chosen = given.split(",") if isinstance(given, str) else list(given)
        if len(chosen) not in (2, _WIDEST_EDGE) or len(set(chosen)) < len(chosen) or not set(chosen) <= set(names):
            raise BadInput(f"edge_columns names the two ends and, optionally, the weights. The table has {some(names)}.")
        return chosen

    if named := call.ask("ends", *map(text, names)):
        return [names[place] for place in named]

    # A third column that could hold nodes leaves it open which two are the ends.
    if len(names) >= 2 and all(name in ("weight", "sign", weights) or frame[name].dtype.kind == "f" for name in names[2:]):
        return list(names[:2])
    raise BadInput(f"the graph: it is not clear which columns hold the ends. Name two of {some(names)} with edge_columns.")


def _is_matrix(square: Any, keywords: dict[str, Any]) -> bool:
    size = len(square)
    if "format" in keywords:
        return text(keywords["format"]).lower() == "matrix"
    if size not in (2, _WIDEST_EDGE) or all(text(square[u][v]) == text(square[v][u]) for u in range(size) for v in range(u)):
        return True
    if all(square[v][v] == 0 for v in range(size)):
        raise BadInput(f"the graph: this square could be a matrix or {size} edges. Give format='matrix' or format='edge-list'.")
    return False


def _of_edges(rows: list[list[Any]]) -> Records:
    for at, row in enumerate(rows):
        if len(row) not in (2, _WIDEST_EDGE):
            raise BadInput(f"the graph: the edge at position {at} has {len(row)} items. Give two ends and perhaps a weight.")
    details = [{} if len(row) == 2 else row[2] if isinstance(row[2], Mapping) else {"weight": row[2]} for row in rows]
    return Records.of_ends([row[0] for row in rows], [row[1] for row in rows], columns(details))


def _of_dense(array: Any, nodes: Sequence[Hashable]) -> Records:
    rows, across = array.nonzero()
    return _of_cells(nodes, zip(rows.tolist(), across.tolist(), values_of(array[rows, across])))


def _of_cells(nodes: Sequence[Hashable], cells: Iterable[tuple[int, int, Any]]) -> Records:
    """As in a file, an empty cell is 0."""
    listed = list(cells)
    filled = [cell for cell in listed if not is_missing(cell[2])]
    if any(isinstance(value, (str, complex)) for _, _, value in filled):
        raise BadInput("the graph: the cells of a matrix must be real numbers.")
    notes = [f"Took {len(listed) - len(filled):,} missing cells of the matrix for 0."] if len(filled) < len(listed) else []
    weights = {"weight": [value for _, _, value in filled]}
    return Records(list(nodes), ((u, v) for u, v, _ in filled), edge_attributes=weights, is_matrix=True, notes=notes)
