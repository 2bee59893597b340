"""Turns keywords into a call. Only shapes are checked here: the rules on values are Java's."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _names
from ._child import Header, Numbers

Array = NDArray[Any]

_MOST_NUMBERS = 1 << 26


def _as_array(label: str, value: Any) -> Array:
    """Returns an array of numbers or of text. A large one is not copied."""
    if hasattr(value, "detach") and hasattr(value, "cpu"):
        value = value.detach().cpu()
    elif hasattr(value, "toarray"):
        value = value.toarray()
    elif isinstance(value, Mapping) and set(value) == {"re", "im"}:
        re, im = (_as_array(label, value[part]) for part in ("re", "im"))
        if re.shape != im.shape or re.dtype.kind in "cU" or im.dtype.kind in "cU":
            raise ValueError(f"{label}: re and im must be real arrays of one shape")
        return np.stack([re, im], axis=-1).astype(np.float64).view(np.complex128)[..., 0]
    elif isinstance(value, str) and "," in value:
        value = value.split(",")
    elif isinstance(value, np.ndarray) and hasattr(value, "mask") and np.any(value.mask):
        raise ValueError(f"{label}: has masked entries. Fill them first")
    try:
        array = np.asarray(value)
        if array.dtype.kind == "O":
            texts = any(isinstance(item, str) for item in array.flat)
            imaginary = any(isinstance(item, complex) for item in array.flat)
            array = array.astype(str if texts else complex if imaginary else float)
    except (TypeError, ValueError, OverflowError, RuntimeError) as error:
        raise ValueError(f"{label}: must be a number or a rectangular array of numbers ({error})") from None
    if array.dtype.kind not in "biufcU":
        raise ValueError(f"{label}: must hold numbers, but holds {array.dtype}")
    if array.size == 0:
        raise ValueError(f"{label}: is empty, with the shape {array.shape}")
    return array


def _switch(keywords: dict[str, Any], name: str) -> bool:
    value = keywords.pop(name, False)
    if not isinstance(value, (int, np.integer, np.bool_)):
        raise ValueError(f"{name}: must be True or False, but is {value!r}")
    return bool(value)


def _is_pair(value: object) -> bool:
    return isinstance(value, (tuple, list)) and len(value) == 2


def _several(value: Any) -> Sequence[Any]:
    """Returns the constraints of a keyword that takes one pair or several."""
    if isinstance(value, (tuple, list)) and all(
        isinstance(item, Mapping)
        or (isinstance(item, str) and ":" in item)
        or (_is_pair(item) and (isinstance(value, list) or not np.isscalar(item[0])))
        for item in value
    ):
        return value
    return [value]


class Request:
    """A call's header, the numbers that its networks share, and the arrays with a row for each network."""

    def __init__(self, command: str) -> None:
        self.flags: dict[str, str] = {}
        self.header: Header = {"command": command, "flags": self.flags}
        self.count = 1
        self.stack = False
        self.width = 0
        self.warnings: list[str] = []
        self._shared: list[Numbers] = [np.empty(0)]
        self._own: list[tuple[Array, bool]] = []

    def add(self, array: Array, *, each: bool, is_complex: bool, gain: bool) -> Header:
        """Adds an array, and returns what stands for it in the header."""
        shape = array.shape[1:] if each else array.shape
        if each:
            at = self.width
            self.width += math.prod(shape) * (2 if is_complex else 1)
            self._own.append((array, is_complex))
        else:
            at = sum(part.size for part in self._shared)
            self._shared.append(self._flat(array[np.newaxis], is_complex)[0])
        return {"$shape": shape, "at": at, "each": each, "complex": is_complex, "gain": gain}

    @staticmethod
    def _flat(rows: Array, is_complex: bool) -> Numbers:
        numbers = np.ascontiguousarray(rows, np.complex128 if is_complex else np.float64)
        return numbers.reshape(len(rows), -1).view(np.float64)

    def shared(self) -> Numbers:
        return np.concatenate(self._shared)

    def rows(self, start: int, stop: int) -> Numbers:
        return np.concatenate([self._flat(array[start:stop], is_complex) for array, is_complex in self._own], axis=1)

    def suspect(self) -> int:
        """Returns a network with a number that Java is likely to refuse, or else 0."""
        for array, is_complex in self._own:
            signed = is_complex or any(_names.flag(name) in self.flags for name in _names.GAIN_SWITCHES)
            for part in (array.real, array.imag) if array.dtype.kind == "c" else (array,):
                if not np.isfinite(part.max()):
                    return int(np.unravel_index(part.argmax(), part.shape)[0])
                if not np.isfinite(least := part.min()) or (least < 0 and not signed):
                    return int(np.unravel_index(part.argmin(), part.shape)[0])
        return 0


class ProblemRequest(Request):
    """The request of solve, evaluate or compare."""

    def __init__(self, command: str, gains: object, solvers: Iterable[object], keywords: Mapping[str, object]) -> None:
        super().__init__(command)
        _names.check_keywords(keywords)
        given = {name: value for name, value in {**keywords, "gains": gains}.items() if value is not None}
        self._fields: list[tuple[str, str, object]] = []
        self.links = 0
        self.flags.update({_names.flag(name): str(given.pop(name)) for name in _names.FLAGS if name in given})
        self.flags.update({_names.flag(name): "on" for name in _names.SWITCHES if _switch(given, name)})
        self._network(given)
        for name, value in given.items():
            self._keyword(name, value)
        self.header.update(fields=self._fields, solvers=[str(name) for name in solvers], stack=self.stack)

    def field(self, name: str, value: object, axes: int | None) -> None:
        """Adds a field that has so many axes for one network, or is per link."""
        self._fields.append((_names.camel(name), name, self._value(name, value, axes)))

    def _network(self, given: dict[str, Any]) -> None:
        """Takes the network and what describes it out of the keywords, and learns the size of the stack from it."""
        forms = [name for name in (*_names.NETWORKS, "gain_intervals") if name in given]
        if not forms:
            raise ValueError(f"gains: is required, unless one of these is given: {', '.join([*_names.NETWORKS][1:])}")
        if len(forms) > 1:
            raise ValueError(f"{forms[1]}: cannot be given with {forms[0]}")
        label = form = forms[0]
        values = {label: given.pop(label)}
        if label == "gain_intervals":
            ends = self._parts(label, values[label], ("lowest", "highest"))
            form, values = "gains", {f"{label} {end}": value for end, value in ends.items()}
        if "highest_gains" in given:
            if label != "gains":
                raise ValueError("highest_gains: needs gains")
            values["highest_gains"] = given.pop("highest_gains")
        if _switch(given, "ergodic"):
            if form not in ("gains", "channels") or len(values) > 1:
                raise ValueError("ergodic: needs gains or channels, without intervals")
            form = form[:-1] + "_samples"
        for name in _names.GAIN_SWITCHES:
            if _names.flag(name) in self.flags and not form.startswith("gain"):
                raise ValueError(f"{name}: needs gains")
        transpose = _switch(given, "transpose")
        parts = [self._matrices(name, value, form, transpose) for name, value in values.items()]
        if len(parts) == 1:
            self._fields.append((_names.camel(form), label, parts[0]))
        else:
            self._fields.append(("gainIntervals", " and ".join(values), {"lowest": parts[0], "highest": parts[1]}))

    def _matrices(self, label: str, value: object, form: str, transpose: bool) -> object:
        array = _as_array(label, value)
        axes = _names.NETWORKS[form]
        rows = -2 if form.startswith(("gain", "downlink")) else -3
        square = form != "downlink_channels"
        if array.ndim not in (axes, axes + 1) or (square and array.shape[rows] != array.shape[rows + 1]):
            one = "samples x " * form.endswith("samples") + "K" + " x K" * square
            one += "" if form.startswith("gain") else " x antennas"
            raise ValueError(f"{label}: must be {one}, or N x {one} for a stack, but has the shape {array.shape}")
        if transpose:
            array = array.swapaxes(rows, rows + 1)
        if not self.links:
            self.links = array.shape[rows]
            self.stack = array.ndim > axes
            self.count = len(array) if self.stack else 1
        return self._array(label, array, axes, gain=form.startswith("gain"))

    def _keyword(self, name: str, value: Any) -> None:
        if name == "objective" or (name == "power_levels" and isinstance(value, str) and value == "any"):
            self._fields.append((_names.camel(name), name, str(value)))
        elif name in _names.PARTS:
            for item in _several(value) if name in ("group_power", "interference") else [value]:
                self._typed(name, name, item)
        elif name in ("constraints", "power_model"):
            for item in value if isinstance(value, (list, tuple)) else [value]:
                self._as_in_a_file(name, item)
        else:
            self.field(name, value, _names.ARRAYS.get(name))

    def _as_in_a_file(self, label: str, item: object) -> None:
        models = ("power_law", "power_table")
        kinds = [kind for kind in _names.PARTS if (kind in models) == (label == "power_model")]
        parts = {_names.snake(str(part)): value for part, value in item.items()} if isinstance(item, Mapping) else {}
        kind = _names.snake(str(parts.pop("type", "")))
        kind = "power_table" if kind == "table" else kind
        if kind not in kinds:
            raise ValueError(f"{label}: takes dicts whose type is one of {', '.join(kinds)}")
        self._typed(label, kind, parts)

    def _typed(self, label: str, kind: str, value: object) -> None:
        """Adds a constraint or a power model."""
        axes = _names.PARTS[kind]
        field = "powerModel" if kind.startswith("power_") else "constraints"
        if field == "powerModel" and any(other[0] == field for other in self._fields):
            raise ValueError(f"{label}: a problem has one power model, but this is the second")
        parts: Header = {"type": "table" if kind == "power_table" else _names.camel(kind)}
        for part, item in self._parts(label, value, tuple(axes)).items():
            parts[_names.camel(part)] = self._value(label, item, axes[part])
        self._fields.append((field, label, parts))

    @staticmethod
    def _parts(label: str, value: Any, names: tuple[str, ...]) -> dict[str, object]:
        if isinstance(value, Mapping):
            if set(value) == set(names):
                return {name: value[name] for name in names}
        elif len(names) == 1:
            return {names[0]: value}
        elif _is_pair(items := value.split(":") if isinstance(value, str) else value):
            return dict(zip(names, items))
        raise ValueError(f"{label}: must be ({', '.join(names)}), or a dict with those keys")

    def _value(self, label: str, value: object, axes: int | None) -> object:
        array = _as_array(label, value)
        if axes is not None:
            column = axes == 0 and self.stack and array.shape[1:] == (1,)
            return self._array(label, array[:, 0] if column else array, axes)
        if array.ndim == 1 and self.count > 1 and len(array) == self.count:
            if self.count != self.links:
                array = array[:, np.newaxis]
            elif np.any(array != array[0]):
                self.warnings.append(
                    f"{label}: is read as one value for each link, but the stack has as many networks. Say which you"
                    f" mean with the shape (1, {self.count}) for links, or ({self.count}, 1) for networks"
                )
        if array.ndim == 2 and len(array) == 1:
            array = array[0]
        stacked = self.stack and array.shape[:-1] == (self.count,)
        if array.ndim and not (array.shape[-1] in (1, self.links) and (array.ndim == 1 or stacked)):
            rows = f", or the shape ({self.count}, {self.links}) or ({self.count}, 1)" * self.stack
            raise ValueError(
                f"{label}: needs one value, or one for each of {self.links} links{rows},"
                f" but has the shape {array.shape}"
            )
        return self._array(label, array, 1)

    def _array(self, label: str, array: Array, axes: int, *, gain: bool = False) -> object:
        each = array.ndim > axes
        if (each and not (self.stack and array.shape[: array.ndim - axes] == (self.count,))) or array.ndim < axes > 1:
            one = f"have {axes} axes" if axes > 1 else "be a list" if axes else "be one value"
            rows = f", or have a first axis more for the {self.count} networks" * self.stack
            raise ValueError(f"{label}: must {one}{rows}, but has the shape {array.shape}")
        if array.size > _MOST_NUMBERS * (self.count if each else 1):
            raise ValueError(f"{label}: has more than {_MOST_NUMBERS} numbers for one network")
        vectors = "channel" in label or label == "beams"
        if array.dtype.kind == "U":
            if vectors or (gain and any(_names.flag(name) in self.flags for name in _names.GAIN_SWITCHES)):
                raise ValueError(f"{label}: must hold numbers, but holds text")
            return {"$each": array.tolist()} if each else array.tolist()
        imaginary = array.dtype.kind == "c"
        if imaginary and not vectors and not (gain and "--amplitudes" in self.flags):
            advice = ". For the gains |h|^2, give amplitudes=True. For several antennas, use channels" * gain
            raise ValueError(f"{label}: must be real, but is complex{advice}")
        if label == "beams" and not np.isfinite(array).all():
            raise ValueError("beams: must be finite")
        return self.add(array, each=each, is_complex=vectors or imaginary, gain=gain)
