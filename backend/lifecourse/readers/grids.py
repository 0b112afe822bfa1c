"""From the rows of a sheet or a text file to named columns."""

from collections.abc import Iterable, Sequence

from lifecourse.errors import InputError
from lifecourse.readers.cells import MAX_ROWS, Cell, Cells, is_blank
from lifecourse.readers.headers import Names


def cells_of(rows: Iterable[Sequence[Cell]], names: Names, comma_separated: bool = False) -> Cells:
    numbered = enumerate(rows, 1)
    for top, header in numbered:
        if names.count(header):
            positions = names.positions(header, f"row {top}")
            break
    else:
        raise InputError.at(message=f"No row names the columns, which are {', '.join(names.known)}.")
    numbers = []
    kept: list[Sequence[Cell]] = []
    for number, row in numbered:
        if all(map(is_blank, row)):
            continue
        if len(row) != len(header):
            message = f"This row has {len(row)} cells and the header has {len(header)}."
            raise InputError.at(f"row {number}", message=message)
        if len(kept) == MAX_ROWS:
            raise InputError.at(message=f"The table has more than {MAX_ROWS:,} rows.")
        numbers.append(number)
        kept.append(row)
    columns: dict[str, Sequence[Cell]] = {name: [row[at] for row in kept] for name, at in positions.items()}
    return Cells(columns, numbers, comma_separated=comma_separated)
