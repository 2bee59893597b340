"""Labels the Gaussian benchmark with certified optima, and plots how far WMMSE falls short. See docs/tutorial.md."""

from __future__ import annotations

import argparse

import numpy as np
from matplotlib.figure import Figure
from numpy.typing import NDArray

import eeopt

Array = NDArray[np.float64]


def draw(drops: int, links: int, seed: int) -> Array:
    """Returns drops x links x links power gains |CN(0, 1)|², with a row for each receiver."""
    return np.random.default_rng(seed).exponential(size=(drops, links, links))


def wmmse(gains: Array, iterations: int = 100) -> Array:
    """Returns WMMSE's powers for each network, from full power, with a noise and a power limit of 1."""
    direct = np.sqrt(np.einsum("nkk->nk", gains))
    amplitudes = np.ones(direct.shape)
    for _ in range(iterations):
        filters = direct * amplitudes / (1 + np.einsum("nki,ni->nk", gains, amplitudes**2))
        weights = 1 / (1 - filters * direct * amplitudes)
        prices = np.einsum("nki,nk->ni", gains, weights * filters**2)
        amplitudes = np.minimum(1, weights * filters * direct / prices)
    return amplitudes**2


def plot(gaps: dict[int, Array], file: str) -> None:
    figure = Figure(figsize=(6, 4), layout="constrained")
    axes = figure.subplots()
    for links, gap in gaps.items():
        shares = np.linspace(0, 100, gap.size + 1)
        axes.step(100 * np.sort(np.append(gap, 0)), shares, where="post", label=f"{links} links")
    axes.set(xlabel="WMMSE's shortfall from the optimum (%)", ylabel="Networks within it (%)", ylim=(0, 102))
    axes.grid(alpha=0.3)
    axes.legend(loc="lower right")
    figure.savefig(file, dpi=150)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--drops", type=int, default=200, help="networks of each size")
    parser.add_argument("--out", default="wmmse-gap.png", help="the chart")
    options = parser.parse_args()

    gaps = {}
    for links in (10, 20):
        gains = draw(options.drops, links, seed=1)
        best = eeopt.solve(gains, objective="sum-rate", noise=1, max_power=1, tolerance=1e-3)
        if not np.all(best.status == "optimal"):
            raise SystemExit("some networks were not certified")
        mine = eeopt.evaluate(gains, wmmse(gains), objective="sum-rate", noise=1, max_power=1, tolerance=1e-3)
        gap = gaps[links] = np.asarray(mine.gap)
        print(
            f"{links} links: mean optimum {np.mean(best.value):.3f} bit/s/Hz;"
            f" WMMSE is {gap.mean():.1%} short on average, {gap.max():.1%} at worst,"
            f" and within 0.1% on {np.mean(gap <= 1e-3):.0%} of the networks"
        )
    plot(gaps, options.out)


if __name__ == "__main__":
    main()
