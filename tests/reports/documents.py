"""Tables with made-up figures."""

from lifecourse.analysis.tables import VALUE_COLUMNS, assemble
from lifecourse.countries.baseline import Note
from tests.analysis.scenarios import study


def row(*values, **keys):
    return keys | dict(zip(VALUE_COLUMNS, values, strict=True))


def document(rows, table="headline", **sections):
    """Only the first cell is finished."""
    return assemble(study(**sections), table, {0: rows}, [Note(code="care", message="Take care.")])
