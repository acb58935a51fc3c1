from __future__ import annotations

import ctypes
import operator
import re
from collections.abc import Callable, Iterable, Sequence
from typing import Any, TypeVar, overload

import numpy as np
from numpy.typing import NDArray

_Record = TypeVar("_Record")


class _Basis(Sequence[_Record]):
    """The slots of a basis, in the order of an array's last axis. They are read from the kernel's tables."""

    def __init__(
        self, library: Callable[[], ctypes.CDLL], record: Callable[..., _Record], name: str, size: int, widths: dict[str, int],
        is_trace: bool,
    ) -> None:
        self._is_trace = is_trace
        self._library, self._record, self._name, self._size, self._widths = library, record, name, size, widths
        self._slots_by_legs: dict[tuple[int, ...], list[int]] = {}

    def __len__(self) -> int:
        return self._size

    def __repr__(self) -> str:
        return f"<basis of {self._size} slots>"

    @overload
    def __getitem__(self, index: int) -> _Record: ...

    @overload
    def __getitem__(self, index: slice) -> list[_Record]: ...

    def __getitem__(self, index: int | slice) -> _Record | list[_Record]:
        if isinstance(index, slice):
            return [self[slot] for slot in range(self._size)[index]]
        if not -self._size <= operator.index(index) < self._size:
            raise IndexError(f"There is no slot {index} among {self._size}.")
        slot = int(index) % self._size
        spell = self._library()[f"{self._name}_structure"]
        text = ctypes.create_string_buffer(spell(slot, None, 0) + 1)
        spell(slot, text, len(text))
        fields: dict[str, Any] = {table: self._row(table, slot) for table in self._widths}
        structure, legs = text.value.decode(), iter(self._row("legs", slot))
        if self._is_trace:
            factors = tuple(tuple(next(legs) for _ in factor.split(",")) for factor in re.findall(r"\((.*?)\)", structure))
        else:
            factors = (tuple(legs),)
        return self._record(structure, self._library()[f"{self._name}_fermi_sign"](slot), factors, **fields)

    def fill(self, amplitude: Callable[[_Record], Any]) -> NDArray[np.complex128]:
        """An input of the sums: for each slot, its fermi_sign times amplitude(slot), which may be an array of points."""
        slots: list[Any] = list(self)
        if not slots:
            return np.zeros(0, np.complex128)
        return np.stack(np.broadcast_arrays(*(slot.fermi_sign * np.asarray(amplitude(slot), complex) for slot in slots)), axis=-1)

    def index_of(self, legs: Iterable[int]) -> int:
        """The slot that lists exactly these legs. It is a ValueError if there is none, or more than one."""
        wanted = tuple(legs)
        slots = self._slots_of(wanted)
        if len(slots) != 1:
            raise ValueError(f"The slots {slots} all have the legs {wanted}." if slots else f"No slot has the legs {wanted}.")
        return slots[0]

    def _slots_of(self, legs: tuple[int, ...]) -> list[int]:
        if not self._slots_by_legs:
            found: dict[tuple[int, ...], list[int]] = {}
            for slot in range(self._size):
                found.setdefault(self._row("legs", slot), []).append(slot)
            self._slots_by_legs = found
        return self._slots_by_legs.get(legs, [])

    def _row(self, table: str, slot: int) -> tuple[int, ...]:
        width = self._widths.get(table, 0)
        if width == 0:
            return ()

        # A basis that is too long to list has a function for its legs.
        if table == "legs" and hasattr(self._library(), f"{self._name}_ordering"):
            legs = (ctypes.c_int * width)()
            getattr(self._library(), f"{self._name}_ordering")(slot, legs)
            return tuple(legs)
        return tuple((ctypes.c_int * width * self._size).in_dll(self._library(), f"{self._name}_{table}")[slot])


class _SortedBasis(_Basis[_Record]):
    """A basis of millions of orderings. They are sorted, so one is found without listing them."""

    def _slots_of(self, legs: tuple[int, ...]) -> list[int]:
        low, high = 0, self._size - 1
        while low < high:
            middle = (low + high) // 2
            low, high = (middle + 1, high) if self._row("legs", middle) < legs else (low, middle)
        return [low] if self._row("legs", low) == legs else []
