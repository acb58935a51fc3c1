from __future__ import annotations

import ctypes
import operator
import re
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple, overload

import numpy as np
from arrays import _numbers
from numpy.typing import ArrayLike, NDArray
from spellings import _Spelling


# A dataclass would fail in a module that is loaded by its path.
class Slot(NamedTuple):
    """What one element of an array's last axis is the coefficient of."""

    structure: str
    """The colour structure."""
    legs: tuple[int, ...]
    """The colour ordering; for a product, the orderings of its factors one after another."""
    factors: tuple[tuple[int, ...], ...]
    """The legs of each factor of a product. A single ordering has one factor."""
    fermi_sign: int
    """The sign that its subamplitude is multiplied by. A basis's fill does that, and the sums do not."""
    antiquarks: tuple[int, ...]
    """With several quark lines, the antiquark on each quark's line."""
    turns: tuple[int, ...]
    """For a one-loop primitive with several quark lines, 1 if that line turns right and -1 if it turns left."""


class _Basis(Sequence[Slot]):
    """The slots of a basis, in the order of an array's last axis. They are read from the kernel's tables."""

    def __init__(
        self, library: Callable[[], ctypes.CDLL], name: str, size: int, kind: str, widths: dict[str, int], *channel: bytes
    ) -> None:
        """The kind of its structures is "minimal", "traces" or the user's "own". Each table has so many numbers for a slot.

        In a family, the kernel's functions take C's channel first.
        """
        self._channel = channel
        self._library, self._name, self._size, self._kind, self._widths = library, name, size, kind, widths
        self._indices: dict[str, dict[object, list[int]]] = {}

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Basis) and self._identity() == other._identity()

    def __hash__(self) -> int:
        return hash(self._name)

    def __len__(self) -> int:
        return self._size

    def __repr__(self) -> str:
        return f"<basis of {self._size} slots>"

    @overload
    def __getitem__(self, index: int) -> Slot: ...

    @overload
    def __getitem__(self, index: slice) -> list[Slot]: ...

    def __getitem__(self, index: int | slice) -> Slot | list[Slot]:
        if isinstance(index, slice):
            return [self[slot] for slot in range(self._size)[index]]
        if not -self._size <= operator.index(index) < self._size:
            raise IndexError(f"There is no slot {index} among {self._size}.")
        slot = int(index) % self._size
        text = ctypes.create_string_buffer(self._call("structure", slot, None, 0) + 1)
        self._call("structure", slot, text, len(text))
        structure, legs = text.value.decode(), self._row("legs", slot)
        factors: tuple[tuple[int, ...], ...] = (legs,)
        if self._kind == "traces":
            rest = iter(legs)
            factors = tuple(tuple(next(rest) for _ in indices.split(",")) for indices in re.findall(r"\((.+?)\)", structure))
        sign = self._call("fermi_sign", slot)
        return Slot(structure, legs, factors, sign, self._row("antiquarks", slot), self._row("turns", slot))

    def fill(self, amplitude: Callable[[Slot], ArrayLike]) -> NDArray[np.complex128]:
        """An input of the sums: for each slot, its fermi_sign times amplitude(slot), which may be an array of points."""
        values = [slot.fermi_sign * _numbers("amplitude(slot)", amplitude(slot), np.complex128) for slot in self]
        return np.stack(np.broadcast_arrays(*values), axis=-1) if values else np.zeros(0, np.complex128)

    def index_of(
        self, legs: Iterable[int] | str, antiquarks: Iterable[int] | None = None, turns: Iterable[int] | None = None
    ) -> int:
        """The slot of a colour ordering, which may start at any leg, or of a structure in any spelling.

        Where several slots fit, antiquarks and turns choose one. It is a ValueError if none is left, or more than one.
        """
        wanted: str | tuple[int, ...] = legs if isinstance(legs, str) else tuple(legs)
        slots = self._spelled(wanted) if isinstance(wanted, str) else self._ordered(wanted)
        for table, given in (("antiquarks", antiquarks), ("turns", turns)):
            if given is not None and self._widths.get(table):
                row = tuple(given)
                slots = [slot for slot in slots if self._row(table, slot) == row]
        if len(slots) != 1:
            cure = " Pass antiquarks and turns." if self._kind == "minimal" else " Pass the structure."
            raise ValueError(f"The slots {slots} all fit {wanted!r}.{cure}" if slots else f"No slot has {wanted!r}.")
        return slots[0]

    def _identity(self) -> tuple[object, ...]:
        return self._library, self._name, self._channel

    def _call(self, function: str, *arguments: object) -> int:
        return int(getattr(self._library(), f"{self._name}_{function}")(*self._channel, *arguments))

    def _ordered(self, legs: tuple[int, ...]) -> list[int]:
        """A single ordering comes before a product with its legs. Only a cyclic one is found from another leg on."""
        slots = self._with_legs(legs)
        rotations = (legs[first:] + legs[:first] for first in range(1, len(legs)))
        return (
            [slot for slot in slots if len(self[slot].factors) == 1]
            or slots
            or [slot for rotated in rotations for slot in self._with_legs(rotated) if self._is_cyclic(self[slot])]
        )

    def _is_cyclic(self, slot: Slot) -> bool:
        if self._kind != "own":
            return len(slot.factors) == 1
        return [[name for name, _ in term.tensors] for term in _Spelling(slot.structure).terms] in ([["Tr"]], [["f"]], [["d"]])

    def _with_legs(self, legs: tuple[int, ...]) -> list[int]:
        return self._index("legs", lambda slot: self._row("legs", slot)).get(legs, [])

    def _spelled(self, structure: str) -> list[int]:
        """Primitives may share a structure. A user's list may hold a tensor twice, and there the closest spelling wins."""
        spelling, starts = _Spelling(structure), _Spelling(self[0].structure if self else "").line_starts()

        def alike(keeps_names: bool) -> list[int]:
            index = self._index(f"keys {keeps_names}", lambda slot: _Spelling(self[slot].structure).key(starts, keeps_names))
            return index.get(spelling.key(starts, keeps_names), [])

        if self._widths.get("turns"):
            return alike(keeps_names=False)
        same = self._index("texts", lambda slot: self[slot].structure).get(structure.strip())
        return (same or alike(keeps_names=True) or alike(keeps_names=False))[:1]

    def _index(self, name: str, key_of: Callable[[int], object]) -> dict[object, list[int]]:
        if name not in self._indices:
            index: dict[object, list[int]] = {}
            for slot in range(self._size):
                index.setdefault(key_of(slot), []).append(slot)
            self._indices[name] = index
        return self._indices[name]

    def _row(self, table: str, slot: int) -> tuple[int, ...]:
        width = self._widths.get(table, 0)
        if width == 0:
            return ()

        # A family has a function in place of each table. A basis that is too long to list has one for its legs.
        if self._channel or (table == "legs" and hasattr(self._library(), f"{self._name}_ordering")):
            row = (ctypes.c_int * width)()
            self._call("ordering" if table == "legs" else table, slot, row)
            return tuple(row)
        return tuple((ctypes.c_int * width * self._size).in_dll(self._library(), f"{self._name}_{table}")[slot])


class _SortedBasis(_Basis):
    """A basis of all the millions of orders of some gluons. They are sorted, so one is found without listing them."""

    def _with_legs(self, legs: tuple[int, ...]) -> list[int]:
        low, high = 0, self._size - 1
        while low < high:
            middle = (low + high) // 2
            low, high = (middle + 1, high) if self._row("legs", middle) < legs else (low, middle)
        return [low] if self._row("legs", low) == legs else []

    def _spelled(self, structure: str) -> list[int]:
        """Only the slots are compared whose order of the gluons one of the structure's terms has."""
        spelling, first, last = _Spelling(structure), self[0], self[-1]
        starts = _Spelling(first.structure).line_starts()
        moving = [k for k, leg in enumerate(first.legs) if leg != last.legs[k]]
        head, gluons, tail = first.legs[: moving[0]], first.legs[moving[0] : moving[-1] + 1], first.legs[moving[-1] + 1 :]
        orderings = {(*head, *(leg for leg in met if leg in gluons), *tail) for met in spelling.walks(first.legs[0])}
        slots = [slot for legs in orderings for slot in self._with_legs(legs)]
        return [slot for slot in slots if _Spelling(self[slot].structure).key(starts, False) == spelling.key(starts, False)]
