from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

_Tensor = tuple[str, tuple[str, ...]]


class _Term(NamedTuple):
    """The coefficient times Nc to the power times a product of tensors. An index is a leg's number, or a summed one's name."""

    coefficient: complex
    power: int = 0
    tensors: tuple[_Tensor, ...] = ()


# ColorGen's vocabulary fills these below: the usual name of each tensor, and the terms of each named factor.
_TENSORS: dict[str, str] = {}
_SCALARS: dict[str, list[_Term]] = {}


class _Spelling:
    """A structure in any spelling, multiplied out. It serves look-ups alone, so it checks no index and does no colour algebra."""

    def __init__(self, structure: str) -> None:
        text = unicodedata.normalize("NFKC", structure).translate(str.maketrans("[]−–×·⋅", "()--***", "{};"))
        text = re.sub(r"SUNF?Index\s*\((.*?)\)", r"\1", text).replace("**", "^")
        token = rf"(?:{'|'.join(_TENSORS)})\s*\([^()]*\)|[\d.]+(?:[eEdD][-+]?\d+)?|\w+|\S"
        self._tokens = re.findall(token, re.sub(r"^\s*[Cc]\s|(?<=ColorOne)\s*\(\s*\)", "", text))[::-1]
        try:
            self.terms = self._sum() if self._tokens else [_Term(1)]
            if self._tokens:
                raise ValueError
        except (LookupError, ValueError, ArithmeticError, RecursionError):
            raise ValueError(f"{structure!r} is no colour structure.") from None

    def key(self, line_starts: dict[str, str], keeps_names: bool) -> frozenset[tuple[object, ...]]:
        """What all its spellings share. A unit matrix does not say which way it runs, so line_starts does."""
        total: dict[tuple[object, ...], complex] = {}
        for coefficient, power, product in self.terms:
            tensors = sorted(
                (self._canonical(tensor, line_starts) for tensor in self._contracted(product)),
                key=lambda tensor: (tensor[0], [index if index.isdigit() else "~" for index in tensor[1]], tensor[1]),
            )
            summed: dict[str, int] = {}
            named = (
                (name, *(index if keeps_names or index.isdigit() else summed.setdefault(index, len(summed)) for index in indices))
                for name, indices in tensors
            )
            term = (power, *named)
            total[term] = total.get(term, 0) + coefficient
        return frozenset((f"{value.real + 0:.14g} {value.imag + 0:.14g}", term) for term, value in total.items() if value != 0)

    def line_starts(self) -> dict[str, str]:
        """For each leg at which a line starts, the line's tensor."""
        tensors = [tensor for term in self.terms for tensor in term.tensors]
        sextets = {indices[0]: "T6" for name, indices in tensors if name == "K6"}
        return sextets | {indices[-2]: name for name, indices in tensors if name in ("T", "T6") and len(indices) > 1}

    def walks(self, leg: int) -> Iterator[list[int]]:
        """For each term, the legs that are met from one on: round each tensor, and on along a summed index."""
        for term in self.terms:
            left, met, link = [indices for _, indices in self._contracted(term.tensors)], [], str(leg)
            while indices := next((indices for indices in left if link in indices), None):
                left.remove(indices)
                others = (*indices[indices.index(link) + 1 :], *indices[: indices.index(link)])
                met += [int(index) for index in others if index.isdigit()]
                link = next((index for index in others if not index.isdigit()), "")
            yield met

    @staticmethod
    def _contracted(product: tuple[_Tensor, ...]) -> list[_Tensor]:
        """Without the unit matrices that only rename a summed index."""
        tensors = list(product)
        while units := [
            ends
            for name, ends in tensors
            if name == "Identity" and len(set(ends)) == len(ends) == 2 and not "".join(ends).isdigit()
        ]:
            tensors.remove(("Identity", units[0]))
            old, new = sorted(units[0], key=str.isdigit)
            tensors = [(name, tuple(new if index == old else index for index in indices)) for name, indices in tensors]
        return tensors

    @staticmethod
    def _canonical(tensor: _Tensor, line_starts: dict[str, str]) -> _Tensor:
        name, indices = tensor
        if name == "Identity":
            ends = tuple(sorted(indices, key=lambda index: (index not in line_starts, index)))
            return line_starts.get(ends[0], name), ends
        first = indices.index(min(filter(str.isdigit, indices), default=indices[0])) if name == "Tr" else 0
        return name, (*indices[first:], *indices[:first])

    def _take(self, token: str) -> bool:
        return self._tokens[-1:] == [token] and bool(self._tokens.pop())

    def _sum(self) -> list[_Term]:
        terms: list[_Term] = []
        while not terms or self._tokens[-1:] in (["+"], ["-"]):
            product = self._power()
            while self._tokens and self._tokens[-1] not in "+-)":
                divides = not self._take("*") and self._take("/")
                product = self._times(product, self._inverse(self._power()) if divides else self._power())
            terms += product
        return terms

    def _power(self) -> list[_Term]:
        if self._tokens[-1] in "+-":
            return self._times([_Term(1 if self._tokens.pop() == "+" else -1)], self._power())
        base = self._atom()
        if not self._take("^"):
            return base
        (term,) = self._power()
        exponent, power = round(term.coefficient.real), [_Term(1)]
        if term != _Term(exponent) or abs(exponent) > 16:
            raise ValueError
        for _ in range(abs(exponent)):
            power = self._times(power, base if exponent > 0 else self._inverse(base))
        return power

    def _atom(self) -> list[_Term]:
        token = self._tokens.pop()
        if token == "(":
            terms = self._sum()
            self._tokens.pop()
            return terms
        if token[0] in "0123456789.":
            return [_Term(float(token.lower().replace("d", "e")))]
        name, _, inside = token.partition("(")
        if not inside:
            return _SCALARS[name]
        # MadGraph numbers its summed indices from 10,000.
        indices = tuple(re.sub(r"^(?=\d{5})", "#", index) for index in re.findall(r"[^\s,)]+", inside))
        tensor = _TENSORS[name.strip()]
        return [_Term(1, 0, ((tensor, indices),))] if indices else {"Tr": [_Term(1, 1)]}[tensor]

    @staticmethod
    def _times(left: list[_Term], right: list[_Term]) -> list[_Term]:
        if len(left) * len(right) > 4096:
            raise OverflowError
        return [_Term(a.coefficient * b.coefficient, a.power + b.power, a.tensors + b.tensors) for a in left for b in right]

    @staticmethod
    def _inverse(divisor: list[_Term]) -> list[_Term]:
        (term,) = divisor
        if term.tensors:
            raise ValueError
        return [_Term(1 / term.coefficient, -term.power)]
