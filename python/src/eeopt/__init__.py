"""Certified global optima of wireless power control, for NumPy.

    best = eeopt.solve(G, objective="sum-rate", noise=0.1, max_power="30 dBm")

G[k, i] is the power gain from transmitter i to receiver k, and a stack of N networks is N x K x K. Keywords are a
problem's fields and the solver's flags in snake case. The first call starts one Java process, which ends with Python.
"""

from __future__ import annotations

from collections.abc import Sequence
from numbers import Real

import numpy as np
from numpy.typing import ArrayLike

from . import _call, _names, _results
from ._request import ProblemRequest, Request
from ._results import Comparison, Evaluation, Problems, Result

__all__ = ["Comparison", "Evaluation", "Problems", "Result", "compare", "evaluate", "generate", "solve"]


def solve(
    gains: ArrayLike | None = None, *, solver: str = "certified", progress: bool | None = None, **keywords: object
) -> Result:
    """Finds the best powers for one network, or for each of a stack.

    Args:
        gains: K x K power gains with a row for each receiver, or N x K x K. In their place may stand `channels` or
            `transmit_channels` (K x K x antennas) or `downlink_channels` (K x antennas), real or complex.
        solver: "certified" proves its answer. Others include "sequential", "wmmse" and "full-power".
        progress: whether to show a bar. By default a stack has one in a terminal or a notebook.
        **keywords: `objective`, `noise` and `max_power` are required, and `circuit_power` for an efficiency. Others
            include `weights`, `bandwidth`, `power_levels`, `min_rate`, `min_sinr`, `total_power`, `tolerance`,
            `time_limit` and `threads`. A per-link value is a number, a text such as "30 dBm", K of those, or an
            N x K or N x 1 array. None is the default of each.

    Raises:
        ValueError: for bad input. The message names the keyword, and the network of a stack, counted from 0.
    """
    request = ProblemRequest("solve", gains, [solver], keywords)
    return _results.answer(Result, _call.run(request, progress), request)


def evaluate(
    gains: ArrayLike | None = None,
    powers: ArrayLike | Sequence[object] | None = None,
    *,
    beams: ArrayLike | None = None,
    solver: str = "certified",
    progress: bool | None = None,
    **keywords: object,
) -> Evaluation:
    """Judges your own powers: their value, what they break, and their gap to the optimum.

    `powers` is a per-link value, in watts unless it has a unit. `beams` is K x antennas, or a stack of those, for a
    network that has beams. The other arguments are those of `solve`.
    """
    if powers is None:
        raise ValueError("powers: is required")
    request = ProblemRequest("evaluate", gains, [solver], keywords)
    request.field("powers", powers, None)
    if beams is not None:
        request.field("beams", beams, 2)
    return _results.answer(Evaluation, _call.run(request, progress), request)


def compare(
    gains: ArrayLike | None = None,
    solvers: Sequence[str] = ("certified", "sequential", "full-power"),
    *,
    progress: bool | None = None,
    **keywords: object,
) -> dict[str, Comparison]:
    """Runs several solvers on the same problems, and returns each one's result under its name.

    A solver that does not take a problem has the status "refused". The other arguments are those of `solve`.
    """
    listed = solvers.split(",") if isinstance(solvers, str) else solvers
    names = list(dict.fromkeys(str(name).strip() for name in listed)) if np.iterable(listed) else []
    if not names:
        raise ValueError(f"solvers: must name at least one solver, but is {solvers!r}")
    request = ProblemRequest("compare", gains, names, keywords)
    columns = _call.run(request, progress)
    return {name: _results.answer(Comparison, columns, request, f"{at}.") for at, name in enumerate(names)}


def generate(
    scenario: str, drops: int | None = None, *, seed: int = 1, progress: bool | None = None, **parameters: object
) -> Problems:
    """Draws seeded networks of a built-in scenario, the same as the command's, and returns the keywords of `solve`.

    Args:
        scenario: such as "gaussian", "d2d", "lte" or "massive-mimo".
        drops: the length of the stack. Without it, the result is one network.
        seed: the same seed gives the same networks.
        progress: as for `solve`.
        **parameters: the scenario's own in snake case, such as `links=8` or `max_power="23 dBm"`.
    """
    request = Request("generate")
    if drops is not None:
        request.count = _whole("drops", drops, 1, 2**31 - 1)
    texts = {_names.camel(name): _text(value) for name, value in parameters.items() if value is not None}
    request.header.update(scenario=str(scenario), seed=_whole("seed", seed, -(2**63), 2**63 - 1), parameters=texts)
    return _results.problems(_call.run(request, progress, parameters), stack=drops is not None)


def _text(value: object) -> str:
    if isinstance(value, (list, tuple, np.ndarray)):
        return ",".join(map(str, np.ravel(value)))
    return str(value).lower() if isinstance(value, (bool, np.bool_)) else str(value)


def _whole(name: str, value: int, least: int, most: int) -> int:
    if not isinstance(value, Real) or not least <= value <= most or value != int(value):
        raise ValueError(f"{name}: must be a whole number from {least} to {most}, but is {value!r}")
    return int(value)
