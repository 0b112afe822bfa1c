"""Headline figures laid out as the grid that they came from."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

from lifecourse.analysis.study import Study
from lifecourse.analysis.tables import Row
from lifecourse.parameters.definition import Scalar
from lifecourse.reports.numbers import with_unit
from lifecourse.reports.source import Table


@dataclass(frozen=True)
class Dimension:
    """An axis, or the cases."""

    label: str
    unit: str
    values: list[Scalar]

    def words(self) -> list[str]:
        return [with_unit(value, self.unit) for value in self.values]


def dimensions(study: Study) -> list[Dimension]:
    """The slowest first, as cells are counted."""
    cases = [Dimension("Case", "", [case.name for case in study.cases])] if study.cases else []
    return [*cases, *(Dimension(axis.label, axis.unit, axis.values) for axis in study.axes)]


def grid_lines(study: Study) -> Iterator[tuple[tuple[Scalar, ...], range]]:
    """The last dimension runs across. Each line has its value on the others, and its cells."""
    *down, across = dimensions(study)
    width = len(across.values)
    for at, values in enumerate(product(*(each.values for each in down))):
        yield values, range(at * width, (at + 1) * width)


class Headlines:
    """A headline table by measure and cell."""

    def __init__(self, table: Table) -> None:
        self.table, self.head = table, table.head
        self._unbalanced = set(table.unbalanced)
        self.by_measure: dict[str, dict[int, Row]] = {}
        for row in table.rows():
            self.by_measure.setdefault(str(row["measure"]), {})[int(row["cell"] or 0)] = row

    def get(self, measure: str, cell: int) -> Row | None:
        return self.by_measure.get(measure, {}).get(cell)

    def absence(self, cell: int) -> str:
        """What stands in the place of a figure, so that a gap never reads as zero."""
        if cell in self._unbalanced:
            return "no solution"
        return "not applicable" if cell in self.table.source.finished else "no result"
