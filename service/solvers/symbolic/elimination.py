"""Works a homogeneous system of equations down as a person would, until a small determinant is left."""

from collections.abc import Collection

from sympy import Symbol
from sympy.polys.fields import FracElement
from sympy.polys.matrices import DomainMatrix

from service.solvers.symbolic.work import NotByHand

_LONGEST_TO_SOLVE = 5  # The limit on the terms of an equation that is solved for a constant.


class Elimination:
    """Solves the simple equations for one constant each. Only products of symbols, which cannot be zero, divide."""

    def __init__(self, matrix: DomainMatrix, waves: Collection[Symbol]) -> None:
        self.field, self.rows, self.left = matrix.domain, matrix.to_list(), list(range(matrix.shape[1]))
        self.waving = [place for place, symbol in enumerate(self.field.field.symbols) if symbol in waves]
        # For each solved constant, its share of each constant that is left.
        self.solved: dict[int, list[FracElement]] = {}
        while pivot := self._simplest():
            self._solve(*pivot)

    def _has_waves(self, entry: FracElement) -> bool:
        return any(powers[place] for powers in entry.numer for place in self.waving)

    def _simplest(self) -> tuple[int, int] | None:
        """Return the row and column of the simplest pivot.

        Of the last two unknowns, one is eliminated only by an equation with no sine or cosine. The first unknown goes
        last, since a deflection or a rotation is the natural measure of a mode.
        """
        pivots = []
        for index, row in enumerate(self.rows):
            has_waves, terms = any(map(self._has_waves, row)), sum(len(entry.numer) for entry in row)
            if terms > _LONGEST_TO_SOLVE or len(self.left) <= (2 if has_waves else 1):
                continue
            for column in self.left:
                if len(row[column].numer) == 1 and not self._has_waves(row[column]):
                    is_shared, degree = sum(bool(each[column]) for each in self.rows) > 1, sum(row[column].numer.LM)
                    rank = column == 0, is_shared, has_waves, terms, degree, -column
                    pivots.append((rank, index, column))
        return min(pivots)[1:] if pivots else None

    def _solve(self, index: int, column: int) -> None:
        row = self.rows.pop(index)
        row = [entry / row[column] for entry in row]
        for other in (*self.rows, *self.solved.values()):
            if factor := other[column]:
                other[:] = [entry - factor * mine if mine else entry for entry, mine in zip(other, row, strict=True)]
        self.solved[column] = [self.field.zero if place == column else -entry for place, entry in enumerate(row)]
        self.left.remove(column)

    def remaining(self) -> DomainMatrix:
        """Return the remaining equations, without their denominators and the symbols that all their terms share."""
        rows, size = [[row[column] for column in self.left] for row in self.rows], len(self.left)
        _, whole = DomainMatrix(rows, (size, size), self.field).clear_denoms_rowwise(convert=True)
        reduced = []
        for row in whole.to_list():
            if not any(row):
                raise NotByHand
            lowest = [min(powers) for powers in zip(*(entry.tail_degrees() for entry in row if entry), strict=True)]
            shared = tuple(0 if place in self.waving else power for place, power in enumerate(lowest))
            number = next(entry for entry in row if entry).content()
            reduced.append([self.field.field(entry.quo_term((shared, number))) for entry in row])
        return DomainMatrix(reduced, (size, size), self.field)
