"""A calculation as CSV, JSON or text. These work by column, as a table can have millions of values."""

import re
import textwrap
from collections.abc import Iterator
from itertools import repeat
from typing import Any

import numpy as np
import pydantic_core
from numpy.typing import NDArray

from lifecourse.calculator.calculation import Calculation, Heading
from lifecourse.calculator.tables import Columns
from lifecourse.reports.exports import rows_to_csv

_ROWS_AT_ONCE = 20_000
_PLAIN = re.compile(r"\w[\w .-]*")  # Needs no quotes, and is no formula.
_SIDES = {"baseline": "_baseline", "reform": "", "change": "_change"}


def _batches(columns: Columns) -> Iterator[list[NDArray[Any]]]:
    for start in range(0, len(columns["id"]), _ROWS_AT_ONCE):
        yield [column[start : start + _ROWS_AT_ONCE] for column in columns.values()]


def csv_chunks(calculation: Calculation) -> Iterator[str]:
    yield ",".join(calculation.columns) + "\n"
    for batch in _batches(calculation.columns):
        yield "\n".join(map(",".join, zip(*map(_csv_column, batch), strict=True))) + "\n"


def _csv_column(column: NDArray[Any]) -> list[str]:
    if column.dtype == object:
        return [text if _PLAIN.fullmatch(text) else rows_to_csv([text], [])[:-1] for text in column]
    # Several times faster than Python's own printing of floats.
    return pydantic_core.to_json(column.tolist()).decode()[1:-1].replace("NaN", "").split(",")


def json_chunks(calculation: Calculation) -> Iterator[str]:
    names = list(calculation.columns)
    heading = pydantic_core.to_json(calculation.heading.model_dump() | {"columns": names}).decode()
    yield heading.removesuffix("}") + ',"rows":['
    for at, batch in enumerate(_batches(calculation.columns)):
        rows = [
            dict(zip(names, row, strict=True)) for row in zip(*(each.tolist() for each in batch), strict=True)
        ]
        yield ("," if at else "") + pydantic_core.to_json(rows, inf_nan_mode="null").decode()[1:-1]
    yield "]}"


def notes(heading: Heading) -> str:
    lines = [*heading.notes, *(f"Warning: {note.message}" for note in heading.warnings)]
    return "\n".join(textwrap.fill(line, 100, subsequent_indent="  ") for line in lines)


def to_text(calculation: Calculation) -> str:
    """To fit a screen, policies go on lines of their own, and a programme that is always zero is left out."""
    heading, columns = calculation.heading, calculation.columns
    if heading.has_reform and heading.table != "cliffs":
        columns = _stacked(columns)
    programmes = {each.name + ending for each in heading.programmes for ending in ("", "_jump")}
    zero = [name for name, column in columns.items() if name in programmes and not column.any()]
    shown = [_padded(name, column) for name, column in columns.items() if name not in zero]
    table = "\n".join(map("  ".join, zip(*shown, strict=True)))
    if not len(columns["id"]):
        table += "\nThere are no cliffs in this range of earnings."
    elif zero:
        table += "\n" + textwrap.fill(f"Zero throughout: {', '.join(zero)}.", 100, subsequent_indent="  ")
    return f"{table}\n\n{notes(heading)}"


def _stacked(columns: Columns) -> Columns:
    measures = [name for name in columns if f"{name}_change" in columns]
    keys = list(columns)[: list(columns).index(measures[0])]
    return (
        {name: np.repeat(columns[name], len(_SIDES)) for name in keys}
        | {"policy": np.tile(np.array(list(_SIDES), dtype=object), len(columns["id"]))}
        | {name: np.ravel([columns[name + ending] for ending in _SIDES.values()], "F") for name in measures}
    )


def _padded(name: str, column: NDArray[Any]) -> list[str]:
    """A column with its heading. Each distinct number is formatted once."""
    if column.dtype == object:  # Control characters in an id would move the cursor, or worse.
        texts = [text if text.isprintable() else repr(text)[1:-1] for text in column]
        width = max(map(len, [name, *texts]))
        return [text.ljust(width) for text in (name, "-" * width, *texts)]
    form = "z.4f" if name.endswith("_tax_rate") else "z,.2f"
    values, places = np.unique(column, return_inverse=True)
    known = values[~np.isnan(values)].tolist()
    width = max(len(text) for text in (name, *(format(end, form) for end in known[:1] + known[-1:])))
    form = form.replace("z", f"z{width}")
    # NaN sorts last.
    cells = np.array([*map(format, known, repeat(form)), " " * width], dtype=object)
    return [name.rjust(width), "-" * width, *cells[places].tolist()]
