from __future__ import annotations

import ctypes
import itertools
import math
import numbers
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

_INPUT, _SETTING, _OUTPUT = range(3)
_KINDS = {"c": ("biufc", "complex numbers"), "f": ("biuf", "real numbers"), "i": ("biu", "whole numbers")}


class _Argument(NamedTuple):
    """An array whose last axis belongs to one point. Several points go through a kernel at once if they share their settings."""

    name: str
    array: NDArray[Any]
    role: int


def _is_masked(value: object) -> bool:
    """NumPy drops the masks of the arrays in a list."""
    if isinstance(value, Sequence) and not isinstance(value, (str, bytes)):
        return not set(map(type, value)) <= {int, float, complex} and any(map(_is_masked, value))
    return isinstance(value, np.ma.MaskedArray) and bool(np.any(value.mask))


def _numbers(name: str, value: ArrayLike | None, dtype: type[np.generic]) -> NDArray[Any]:
    """Converts without parsing text, or dropping a mask, an imaginary part or a fraction, as NumPy would."""
    kinds, noun = _KINDS[np.dtype(dtype).kind]
    if value is None:
        raise TypeError(f"{name} is missing; it must hold {noun}.")
    if _is_masked(value):
        raise TypeError(f"{name} has masked elements; fill them first.")
    try:
        array = np.asarray(value)
        if array.dtype.kind == "O" and any(map(np.ndim, array.flat)):
            raise ValueError("its rows differ in length")
    except ValueError as error:
        raise ValueError(f"{name} is not a regular array: {error}") from None
    if array.dtype.kind == "O" and "f" in kinds and all(isinstance(item, numbers.Number) for item in array.flat):
        array = array.astype(dtype)
    if array.dtype.kind not in kinds and array.size > 0:
        raise TypeError(f"{name} must hold {noun}, not {array.dtype}.")
    converted = array.astype(dtype, copy=not array.flags.aligned)
    if "f" not in kinds and not np.array_equal(array, converted):
        raise ValueError(f"{name} is out of range.")
    return converted


def _vector(name: str, value: ArrayLike | None, dtype: type[np.generic], length: int | None, role: int = _INPUT) -> _Argument:
    array = _numbers(name, value, dtype)
    if array.ndim == 0 or length not in (None, array.shape[-1]):
        needs = "a last axis" if length is None else f"a last axis of length {length}"
        raise ValueError(f"{name} has the shape {array.shape}, but needs {needs}.")
    return _Argument(name, array, role)


def _quark_loop(name: str, value: ArrayLike | None, length: int, nf: ArrayLike | None) -> _Argument:
    """Closed quark loops may be left out, as None or an empty list, if they have no slots or if nf is given as 0."""
    if value is not None and not (isinstance(value, (list, tuple)) and len(value) == 0):
        return _vector(name, value, np.complex128, length)
    if length > 0 and (nf is None or _numbers("nf", nf, np.float64).any()):
        raise ValueError(f"{name} has {length} slots, and may be left out only if nf is given as 0.")
    return _Argument(name, np.zeros(length, np.complex128), _INPUT)


def _scalar(name: str, value: ArrayLike | None, dtype: type[np.generic], bounds: tuple[int, int] | None = None) -> _Argument:
    array = _numbers(name, value, dtype)
    if bounds is not None and not ((array >= bounds[0]) & (array <= bounds[1])).all():
        raise ValueError(f"{name} must be from {bounds[0]} to {bounds[1]}.")
    return _Argument(name, array[..., np.newaxis], _SETTING)


def _points(arguments: Sequence[_Argument]) -> tuple[int, ...]:
    shapes = {argument.array.shape[:-1] for argument in arguments} - {()}
    try:
        return np.broadcast_shapes(*shapes) if len(shapes) > 1 else next(iter(shapes), ())
    except ValueError:
        found = ", ".join(f"{argument.name} {argument.array.shape[:-1]}" for argument in arguments)
        raise ValueError(f"The points of the arguments do not broadcast: {found}.") from None


def _axes(points: tuple[int, ...], arrays: Sequence[NDArray[Any]]) -> list[tuple[int, list[int]]]:
    """The length of each axis of points, with each array's step along it. Axes that follow on in memory count as one."""
    axes: list[tuple[int, list[int]]] = []
    for back, length in enumerate(reversed(points), start=2):
        steps = [array.strides[-back] if array.ndim >= back and array.shape[-back] > 1 else 0 for array in arrays]
        if axes and steps == [axes[-1][0] * step for step in axes[-1][1]]:
            axes[-1] = (axes[-1][0] * length, axes[-1][1])
        elif length != 1:
            axes.append((length, steps))
    return axes or [(1, [0] * len(arrays))]


def _run(
    function: Any, arguments: Sequence[_Argument], results: Sequence[tuple[type[np.generic], tuple[int, ...]]], refusal: str = ""
) -> list[Any]:
    """Runs a function of the kernel on every point, without the GIL, and gives results of the given types and shapes.

    No input is copied to broadcast it. The function goes along the longest axis, and a loop here along any others.
    """
    points = _points(arguments)
    outputs = [np.empty((*points, math.prod(shape)), dtype) for dtype, shape in results]
    everything = [*arguments, *(_Argument("result", output, _OUTPUT) for output in outputs)]
    *outer, (count, steps) = sorted(_axes(points, [each.array for each in everything]), key=lambda axis: axis[0])
    for index in itertools.product(*(range(length) for length, _ in outer)):
        fields: list[int] = []
        for k, (_, array, role) in enumerate(everything):
            start = array.ctypes.data + sum(at * outer[axis][1][k] for axis, at in enumerate(index))
            fields += (start, steps[k], array.shape[-1], array.strides[-1], array.itemsize, role)
        status = function((ctypes.c_ssize_t * len(fields))(*fields), len(everything), ctypes.c_ssize_t(count))
        if status != 0:
            raise ValueError(refusal) if refusal and status == -1 else MemoryError("The kernel ran out of memory.")
    return [outputs[k].reshape((*points, *shape))[()] for k, (_, shape) in enumerate(results)]


def _total(values: NDArray[Any], own_axes: int) -> NDArray[Any]:
    """The sum over the last axis of points, which a result's own axes follow."""
    if values.ndim <= own_axes:
        raise ValueError("A total needs an axis of helicities before the slots.")
    total: NDArray[Any] = values.sum(axis=-1 - own_axes)
    return total
