"""solve, evaluate, compare and generate, against closed forms, a grid and the command."""

from __future__ import annotations

import io
import json
import math
import pickle
import subprocess
import sys
import types
from typing import Any

import numpy as np
import pytest

import eeopt
from eeopt import _java

RATE: dict[str, Any] = {"objective": "sum-rate", "noise": 0.1, "max_power": 1, "tolerance": 1e-7}
# Each link drowns the other, so the better one sends alone.
STRONG = np.array([[2.0, 9.0], [7.0, 1.0]])
APART = np.diag([1.0, 0.25])


def close(expected: Any) -> Any:
    return pytest.approx(np.asarray(expected), rel=1e-5, abs=1e-6)


def sum_rate(gains: Any, powers: Any, noise: Any = 0.1) -> Any:
    signal = np.einsum("...kk->...k", gains) * powers
    heard = np.einsum("...ki,...i->...k", gains, powers) + noise
    return np.log2(heard / (heard - signal)).sum(axis=-1)


def best_of_two(gains: Any, limit: Any = 1, noise: Any = 0.1) -> Any:
    """With two links, each sends all or nothing at the greatest sum rate."""
    return np.max([sum_rate(gains, np.array(on) * limit, noise) for on in ([0, 1], [1, 0], [1, 1])], axis=0)


def test_one_network_gives_scalars_and_vectors() -> None:
    best = eeopt.solve(STRONG, **{**RATE, "max_power": "30 dBm"})
    assert (best.status == "optimal") is True
    assert type(best.value) is float and type(best.nodes) is int
    assert best.value == close(math.log2(21)) and best.bound >= math.log2(21)
    assert best.powers == close([1, 0]) and best.sinrs == close([20, 0])
    assert pickle.loads(pickle.dumps(best)).value == best.value


def test_a_stack_of_several_blocks_keeps_its_order_and_each_networks_values() -> None:
    random = np.random.default_rng(1)
    gains = random.exponential(size=(2600, 2, 2))
    limits, noise = random.uniform(0.5, 2, (2600, 2)), random.uniform(0.1, 1, 2600)
    best = eeopt.solve(gains, **{**RATE, "max_power": limits, "noise": noise})
    assert np.all(best.status == "optimal") and best.powers.shape == (2600, 2)
    assert best.value == close(best_of_two(gains, limits, noise[:, None]))
    assert eeopt.solve(gains[:1], **RATE).value.shape == (1,)


class Tensor:
    """Like a PyTorch tensor with a gradient, this converts only once it is detached."""

    def detach(self) -> Tensor:
        return self

    def cpu(self) -> Any:
        return STRONG


@pytest.mark.parametrize(
    "given",
    [
        {"gains": STRONG.tolist()},
        {"gains": STRONG.astype(">i2")},
        {"gains": STRONG.astype(object)},
        {"gains": np.asfortranarray(STRONG, np.float32)},
        {"gains": Tensor()},
        {"gains": STRONG.T, "transpose": True},
        {"gains": 10 * np.log10(STRONG), "db": True},
        {"gains": -10 * np.log10(STRONG), "path_loss": True},
        {"gains": np.sqrt(STRONG) * (0.6 - 0.8j), "amplitudes": True},
        {"channels": np.sqrt(STRONG)[..., None]},
        {"channels": {"re": np.sqrt(STRONG)[..., None] * 0.6, "im": np.sqrt(STRONG)[..., None] * 0.8}},
        {"gains": [STRONG, STRONG], "ergodic": True},
        {"gain_intervals": (STRONG, STRONG)},
        {"gains": STRONG, "highest_gains": STRONG},
    ],
)
def test_every_form_of_a_network(given: dict[str, Any]) -> None:
    judged = eeopt.evaluate(powers=[1, 0.5], **given, **RATE)
    assert judged.value == close(sum_rate(STRONG, np.array([1, 0.5])))
    assert judged.optimum == close(math.log2(21))


@pytest.mark.parametrize(
    ("form", "shape"), [("channels", (1, 1, 2)), ("transmit_channels", (1, 1, 2)), ("downlink_channels", (1, 2))]
)
def test_one_link_with_antennas_matches_its_channel(form: str, shape: tuple[int, ...]) -> None:
    channels = np.array([[1 + 2j, 3 - 1j], [0.5j, 2]])
    given: dict[str, Any] = {form: channels.reshape(2, *shape), "total_power": 1, **RATE}
    best = eeopt.solve(**given)
    norms = np.sum(abs(channels) ** 2, axis=1)
    assert best.value == close(np.log2(1 + norms / 0.1))
    vectors = best.receivers if form == "channels" else best.beamformers
    assert vectors is not None and vectors.shape == (2, 1, 2)
    heard = abs(np.sum(channels.conj() * vectors[:, 0], axis=1)) ** 2
    assert heard / np.sum(abs(vectors[:, 0]) ** 2, axis=1) == close(norms)
    if form != "channels":
        assert eeopt.evaluate(powers=1, beams=[[1j, 0]], **given).value == close(np.log2([51, 3.5]))
        assert eeopt.evaluate(powers=best.powers, beams=vectors, **given).gap == close([0, 0])


@pytest.mark.parametrize(
    ("given", "powers"),
    [
        ({"total_power": "1 W"}, [0.65, 0.35]),
        ({"group_power": ([0, 1], 1)}, [0.65, 0.35]),
        ({"group_power": "0,1:1W"}, [0.65, 0.35]),
        ({"group_power": [([0], "500 mW"), ([1], 0.25)]}, [0.5, 0.25]),
        ({"constraints": [{"type": "totalPower", "limit": 1}]}, [0.65, 0.35]),
        ({"interference": ([2, 2], 2)}, [0.65, 0.35]),
        ({"max_power": ["20 dBm", 0.5]}, [0.1, 0.5]),
        ({"total_power": 1.5, "power_levels": [0, 0.25, 1]}, [1, 0.25]),
        ({"objective": "min-power", "min_rate": [2, 1]}, [0.3, 0.4]),
        ({"objective": "min-power", "min_sinr": "0 dB", "min_power": 0.2}, [0.2, 0.4]),
    ],
)
def test_constraints_on_links_that_do_not_interfere(given: dict[str, Any], powers: list[float]) -> None:
    assert eeopt.solve(APART, **{**RATE, **given}).powers == pytest.approx(powers, abs=2e-3)


def test_efficiency_reaches_the_best_of_a_grid() -> None:
    grid = np.stack(np.meshgrid(*[np.linspace(0, 1, 401)] * 2), axis=-1)
    gains = np.array([[5, 0.1], [0.2, 4]])
    best = eeopt.solve(gains, **{**RATE, "objective": "gee"}, circuit_power="100 mW")
    assert best.value == pytest.approx(np.max(sum_rate(gains, grid) / (grid.sum(axis=-1) + 0.2)), rel=1e-3)


def test_an_infeasible_network_keeps_its_row() -> None:
    best = eeopt.solve([APART] * 3, **RATE, min_rate=["1 bit/s", "9 bit/s", "0"])
    assert best.status.tolist() == ["optimal", "infeasible", "optimal"]
    assert np.isnan(best.value[1]) and np.isnan(best.powers[1]).all()
    assert "min_rate" in best.conflicts[1][0] and best.conflicts[0] == []


def test_as_many_networks_as_links() -> None:
    with pytest.warns(UserWarning, match="max_power: is read as one value for each link"):
        assert eeopt.solve([APART] * 2, **{**RATE, "max_power": [1, 2]}).powers == close([[1, 2], [1, 2]])
    assert eeopt.solve([APART] * 2, **{**RATE, "max_power": [[1], [2]]}).powers == close([[1, 1], [2, 2]])


def test_evaluate_gives_a_gap_to_feasible_powers_only() -> None:
    judged = eeopt.evaluate([STRONG] * 3, [[0, 1], [1, 0], [2, 0]], **RATE)
    assert judged.feasible.tolist() == [True, True, False]
    assert judged.gap[:2] == close([1 - math.log(11) / math.log(21), 0]) and np.isnan(judged.gap[2])
    assert np.all(judged.gap[:2] <= judged.gap_bound[:2]) and "max_power" in judged.violations[2][0]
    assert eeopt.evaluate(STRONG, ["30 dBm", 0], **RATE).value == close(math.log2(21))
    with pytest.warns(UserWarning, match="float32"):
        assert eeopt.evaluate(STRONG, np.float32(0.1), **{**RATE, "max_power": 0.1}).feasible is False


def test_compare_measures_each_solver_against_the_bound() -> None:
    found = eeopt.compare([STRONG, APART], ["certified", "full-power", "matched"], **RATE)
    full = sum_rate(np.array([STRONG, APART]), np.ones(2))
    assert found["full-power"].value == close(full)
    assert found["full-power"].gap_bound == close([1 - full[0] / math.log2(21), 0])
    assert found["matched"].status.tolist() == ["refused"] * 2


def test_each_network_has_its_own_start() -> None:
    local = eeopt.solve(
        [STRONG] * 2, objective="sum-rate", noise=0.1, max_power=1, solver="sequential", start=[[1, 1e-6], [1e-6, 1]]
    )
    assert local.value == pytest.approx(np.log2([21, 11]), rel=1e-3)


def test_generate_draws_the_commands_networks() -> None:
    command = _java.command("generate", "lte", "--drops", "3", "--seed", "7", "--set", "maxPower=23dBm")
    lines = [json.loads(line) for line in subprocess.run(command, capture_output=True, check=True).stdout.splitlines()]
    drawn = eeopt.generate("lte", 3, seed=7, max_power="23 dBm")
    assert drawn.channels.real.tolist() == [line["channels"]["re"] for line in lines]
    assert drawn.channels.imag.tolist() == [line["channels"]["im"] for line in lines]
    assert drawn.max_power == close(10**-0.7)
    assert np.array_equal(eeopt.generate("lte", seed=7).channels, drawn.channels[0])


@pytest.mark.parametrize(
    "name", ["lte", "massive-mimo", "downlink", "rayleigh", "gaussian", "d2d", "geometric", "cell-free"]
)
def test_every_scenario_can_be_solved(name: str) -> None:
    for drops, shape in ((None, (2,)), (1, (1, 2)), (2, (2, 2))):
        drawn = eeopt.generate(name, drops, links=2)
        assert eeopt.solve(**drawn, solver="full-power").powers == close(np.full(shape, drawn.max_power))


@pytest.mark.parametrize(
    ("keyword", "value"),
    [
        ("gains", None),
        ("gains", [[1, 2], [3]]),
        ("gains", np.ones((2, 3))),
        ("gains", np.ones((0, 2, 2))),
        ("gains", -STRONG),
        ("gains", STRONG * 1j),
        ("gains", STRONG * np.nan),
        ("gains", np.ma.masked_equal(STRONG, 9)),
        ("gains", "gains.npy"),
        ("objective", "sumrate"),
        ("noise", None),
        ("noise", object()),
        ("max_power", -1),
        ("max_power", "3 kg"),
        ("max_power", [1, 2, 3]),
        ("maxPower", 1),
        ("bandwidth", [1, 2]),
        ("power_levels", [0, 2]),
        ("min_rate", [1, np.nan]),
        ("min_sinr", "3 W"),
        ("total_power", -1),
        ("group_power", ([0, 5], 1)),
        ("group_power", 1),
        ("constraints", [{"type": "most"}]),
        ("self_channels", [[1], [1]]),
        ("start", [-1, 0]),
        ("solver", "best"),
        ("time_limit", -1),
        ("abs_tolerance", "small"),
        ("threads", 0),
        ("db", "no"),
    ],
)
def test_bad_input_names_its_keyword(keyword: str, value: object) -> None:
    with pytest.raises(ValueError, match=f"^{keyword}") as error:
        eeopt.solve(**{"gains": STRONG, **RATE, keyword: value})
    assert "--" not in str(error.value)


def test_bad_input_of_the_other_functions() -> None:
    for powers in (None, [1, -1], [1, 1, 1], "1 kg", [np.nan, 1]):
        with pytest.raises(ValueError, match="^powers"):
            eeopt.evaluate(STRONG, powers, **RATE)
    with pytest.raises(ValueError, match="^beams"):
        eeopt.evaluate(STRONG, 1, beams=np.eye(2), **RATE)
    for beams in (np.zeros((2, 2)), np.ones((2, 3))):
        with pytest.raises(ValueError, match="^beams"):
            eeopt.evaluate(downlink_channels=APART, powers=0.5, beams=beams, total_power=1, **RATE)
    with pytest.raises(ValueError, match="^solvers"):
        eeopt.compare(STRONG, ["best"], **RATE)
    given: dict[str, Any]
    for given in ({"scenario": "moon"}, {"drops": 0}, {"seed": 0.5}, {"max_power": "3 kg"}, {"no_such": 1}):
        with pytest.raises(ValueError, match=f"^{next(iter(given))}"):
            eeopt.generate(str(given.pop("scenario", "lte")), **given)


@pytest.mark.parametrize("noise", [-1, 0])
def test_a_bad_network_is_named_and_spoils_no_later_call(noise: float) -> None:
    noises = np.where(np.arange(4000) == 700, noise, 0.1)
    with pytest.raises(ValueError, match="^network 700: noise"):
        eeopt.solve([STRONG] * 4000, **{**RATE, "noise": noises})
    assert eeopt.solve([STRONG] * 3, **RATE).value == close([math.log2(21)] * 3)


def test_warnings_point_at_the_caller_and_the_log_is_pythons(capsys: pytest.CaptureFixture[str]) -> None:
    with pytest.warns(UserWarning, match="^seed is ignored") as caught:
        eeopt.solve(STRONG, **RATE, seed=2, verbose=True)
    assert caught[0].filename == __file__ and "nodes" in capsys.readouterr().err


@pytest.mark.parametrize("place", ["terminal", "notebook", "file"])
def test_a_stack_has_a_bar_where_someone_watches(place: str, monkeypatch: pytest.MonkeyPatch) -> None:
    class Screen(io.StringIO):
        def isatty(self) -> bool:
            return place == "terminal"

    screen = Screen()
    monkeypatch.setattr(sys, "stderr", screen)
    monkeypatch.setattr("eeopt._progress._SECONDS_BETWEEN", 0)
    if place == "notebook":
        monkeypatch.setitem(sys.modules, "ipykernel", types.ModuleType("ipykernel"))
    eeopt.solve(STRONG, **RATE)
    eeopt.solve([STRONG] * 5, **RATE, progress=False)
    assert screen.getvalue() == ""
    eeopt.solve([STRONG] * 5, **RATE)
    assert ("5/5 networks" in screen.getvalue()) == (place != "file")
