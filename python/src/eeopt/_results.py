"""What the functions return."""

from __future__ import annotations

from dataclasses import dataclass, fields
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from . import _names
from ._call import Columns
from ._request import ProblemRequest

#: A Python number, word or list for one network, and an array or a list of N for a stack. As with NumPy's own
#: reductions, which of the two depends on a shape that no type checker knows.
PerNetwork = Any


@dataclass(frozen=True, eq=False)
class Result:
    """A solver's answer, with the fields of the command's JSON. A number that it lacks is NaN, and a word is empty.

    For a stack, each field has a first axis of length N.
    """

    status: PerNetwork
    value: PerNetwork
    bound: PerNetwork
    gap: PerNetwork
    powers: NDArray[np.float64]
    rates: NDArray[np.float64]
    sinrs: NDArray[np.float64]
    efficiencies: NDArray[np.float64]
    receivers: NDArray[np.complex128] | None
    beamformers: NDArray[np.complex128] | None
    log_value: PerNetwork
    log_bound: PerNetwork
    solver: PerNetwork
    method: PerNetwork
    iterations: PerNetwork
    nodes: PerNetwork
    seconds: PerNetwork
    kkt_residual: PerNetwork
    conflicts: PerNetwork
    message: PerNetwork


@dataclass(frozen=True, eq=False)
class Comparison(Result):
    """One solver's result beside others. `gap_bound` is its gap to the tightest bound that any of them proved."""

    gap_bound: PerNetwork


@dataclass(frozen=True, eq=False)
class Evaluation:
    """How good some powers are. Their true gap lies between `gap` and `gap_bound`, both NaN if they are infeasible.

    `value` and `sinrs` are those of the powers. `status`, `optimum` and `bound` are the solver's.
    """

    status: PerNetwork
    feasible: PerNetwork
    value: PerNetwork
    optimum: PerNetwork
    bound: PerNetwork
    gap: PerNetwork
    gap_bound: PerNetwork
    sinrs: NDArray[np.float64]
    log_value: PerNetwork
    log_optimum: PerNetwork
    log_bound: PerNetwork
    violations: PerNetwork
    message: PerNetwork


class Problems(dict[str, Any]):
    """The keywords of one problem or a stack, as in `solve(**problems)`. Each is also an attribute."""

    def __getattr__(self, name: str) -> Any:
        try:
            return self[name]
        except KeyError:
            raise AttributeError(f"these problems have no {name}, but {', '.join(self)}") from None


_Answer = TypeVar("_Answer", Result, Comparison, Evaluation)
_SPELLINGS = {
    kind: {field.name: _names.camel(field.name) for field in fields(kind)} for kind in (Result, Comparison, Evaluation)
}


def answer(kind: type[_Answer], columns: Columns, request: ProblemRequest, prefix: str = "") -> _Answer:
    values = {}
    for name, java in _SPELLINGS[kind].items():
        column = _column(name, columns.get(prefix + java), request)
        if column is not None and not request.stack:
            column = column.item() if isinstance(column, np.ndarray) and column.ndim == 1 else column[0]
        values[name] = column
    return kind(**values)


def _column(name: str, column: Any, request: ProblemRequest) -> Any:
    count = request.count
    if name in ("status", "solver", "method"):
        return np.array([word or "" for word in column or [""] * count])
    if name == "message":
        texts = {text: _names.reword(text) for text in set(column or ()) if text}
        return [texts.get(text, "") for text in column or [""] * count]
    if name in ("conflicts", "violations"):
        texts = {text: _names.reword(text) for text in {text for items in column or () for text in items or ()}}
        return [[texts[text] for text in items or ()] for items in column or [()] * count]
    if column is None and name not in ("receivers", "beamformers"):
        per_link = name in ("powers", "rates", "sinrs", "efficiencies")
        column = np.full((count, request.links) if per_link else count, np.nan)
    if name in ("iterations", "nodes", "feasible"):
        return np.where(np.isnan(column), 0, column).astype(bool if name == "feasible" else np.int64)
    return column


def problems(columns: Columns, stack: bool) -> Problems:
    drawn = Problems(objective=columns.pop("objective")[0])
    for java, column in columns.items():
        name = _names.snake(java)
        if name in _names.NETWORKS or name.startswith("self_channel"):
            drawn[name] = column if stack else column[0]
        else:
            drawn[name] = _shortest(column, per_link=name in _names.PER_LINK)
    return drawn


def _shortest(column: NDArray[np.float64], per_link: bool) -> Any:
    """Returns one number for a field that is the same throughout, and one row for a single network."""
    if (per_link or column.ndim == 1) and np.all(column == column.flat[0]):
        return float(column.flat[0])
    return column[0] if len(column) == 1 or (not per_link and np.all(column == column[0])) else column
