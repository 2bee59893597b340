"""The keywords, and how they are spelled in a problem file and on the command line."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterable

#: The fields that hold a network, with the axes of one.
NETWORKS = {
    "gains": 2,
    "channels": 3,
    "transmit_channels": 3,
    "downlink_channels": 2,
    "gain_samples": 3,
    "channel_samples": 4,
}
#: The other arrays, with their axes for one network.
ARRAYS = {
    "self_channels": 2,
    "self_channel_samples": 3,
    "self_interference_samples": 2,
    "power_levels": 1,
    "bandwidth": 0,
}
PER_LINK = (
    "noise",
    "max_power",
    "min_power",
    "circuit_power",
    "amplifier_inefficiency",
    "weights",
    "self_interference",
    "sinr_gap",
    "max_sinr",
    "prelog",
    "start",
)
#: Each type of constraint or power model, with its parts in order. A part has so many axes, or is per link (None).
PARTS: dict[str, dict[str, int | None]] = {
    "min_rate": {"rate": None},
    "min_sinr": {"sinr": None},
    "min_sum_rate": {"rate": 0},
    "total_power": {"limit": 0},
    "group_power": {"links": 1, "limit": 0},
    "interference": {"gains": None, "limit": 0},
    "power_law": {"reference_power": None, "exponent": None},
    "power_table": {"transmit": 1, "consumed": 1},
}
#: The flags that take a value, and those that are on or off.
FLAGS = ("tolerance", "abs_tolerance", "time_limit", "node_limit", "starts", "seed", "subproblem", "threads")
GAIN_SWITCHES = ("db", "path_loss", "amplitudes")
SWITCHES = (*GAIN_SWITCHES, "verbose")
_OTHERS = ("objective", "constraints", "power_model", "gain_intervals", "highest_gains", "ergodic", "transpose")
KEYWORDS = frozenset((*NETWORKS, *ARRAYS, *PER_LINK, *PARTS, *FLAGS, *SWITCHES, *_OTHERS))


class KeywordError(ValueError, TypeError):
    """An unknown keyword is bad input, and also what Python calls a TypeError."""


def check_keywords(given: Iterable[str]) -> None:
    for name in given:
        if name not in KEYWORDS:
            near = difflib.get_close_matches(snake(name), KEYWORDS | {"solver", "solvers", "progress"}, 2)
            advice = "".join(f" Did you mean {other}?" for other in [other for other in near if other != name][:1])
            raise KeywordError(f"{name}: is no keyword of this function.{advice}")


def camel(name: str) -> str:
    first, *rest = name.split("_")
    return first + "".join(word[:1].upper() + word[1:] for word in rest)


def snake(name: str) -> str:
    return "".join("_" + letter.lower() if letter.isupper() else letter for letter in name)


def flag(name: str) -> str:
    return "--" + name.replace("_", "-")


_RENAMED = {camel(name): name for name in KEYWORDS}


def reword(message: str, keywords: Iterable[str] = ()) -> str:
    """Returns one of Java's messages with Python's names: ours, and these. Text in quotes is the user's, and stays."""
    names = {**_RENAMED, **{camel(name): name for name in keywords}}

    def rename(match: re.Match[str]) -> str:
        word = match[0]
        return word[2:].replace("-", "_") if word.startswith("--") else names.get(word, word)

    message = re.sub(r"^network(, line \d+)?: |^call(, line \d+)?: ", "", message)
    message = re.sub(r" \(\S+ (in a campaign|on the command line)\)|(?<=every problem) file", "", message)
    message = re.sub(r"\bbeamformers(?=[\[:])", "beams", message)
    message = message.replace("as in java -Xmx8g -jar eeopt.jar", "as with EEOPT_OPTS=-Xmx8g")
    return re.sub(r'"[^"]*"|--[a-z][a-z-]*|\w+', rename, message)
