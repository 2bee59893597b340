"""Finds the best GEE of a network at several power limits, and how far full power falls short.

It needs only the standard library. EEOPT_JAR names the jar, if it is not the one that Maven built.
"""

import json
import os
import subprocess
from pathlib import Path
from typing import Any

JAR = os.environ.get("EEOPT_JAR") or str(Path(__file__).resolve().parents[1] / "cli/target/eeopt.jar")


def solve(problems: list[dict[str, Any]], *flags: str) -> list[dict[str, Any]]:
    """Returns an answer for each problem. Java starts once for all of them. For a NumPy array, pass array.tolist()."""
    if not Path(JAR).is_file():
        raise SystemExit(f"{JAR} does not exist. Run mvn package, or set EEOPT_JAR.")
    lines = "".join(json.dumps(problem) + "\n" for problem in problems)
    command = ["java", "-jar", JAR, "solve", "-", "--format", "json", *flags]
    run = subprocess.run(command, input=lines, stdout=subprocess.PIPE, encoding="utf-8", check=True)
    return [json.loads(line) for line in run.stdout.splitlines()]


def main() -> None:
    network: dict[str, Any] = {
        "objective": "gee",
        "gains": [[2e-12, 1e-14], [3e-13, 5e-12]],  # Row k is receiver k.
        "noise": 1.43e-15,
        "bandwidth": "180 kHz",
        "amplifierInefficiency": 10,
        "circuitPower": [0.01, 0.02],
    }
    limits = ["-40 dBW", "-30 dBW", "-20 dBW"]
    problems = [{**network, "maxPower": limit} for limit in limits]
    for limit, best, full in zip(limits, solve(problems), solve(problems, "--solver", "full-power")):
        loss = 1 - full["value"] / best["value"]
        print(f"{limit}: {best['status']}, {best['value']:.3e} bit/J. Full power loses {loss:.0%}")


if __name__ == "__main__":
    main()
