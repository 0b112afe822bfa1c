"""A table for a terminal."""

import textwrap
from collections.abc import Collection, Iterator, Mapping, Sequence

from lifecourse.analysis.tables import Row, TableDocument

_NUMBERS = ("baseline", "reform", "change", "standard_error")
_DIAGNOSTICS = {
    "share_at_grid_edge": "{:.2%} of simulated households lie beyond the top of a grid.",
    "euler_error_mean": "On average, consumption is {:.2%} from the best choice (the Euler error).",
    "euler_error_95": "For 19 in 20 it is within {:.2%}.",
}


def align(header: Sequence[str], lines: Sequence[Sequence[str]], right: Collection[str] = ()) -> str:
    """Columns padded to one width each. Those named in `right` are aligned right."""
    widths = [max(map(len, column)) for column in zip(header, *lines, strict=True)]

    def joined(line: Sequence[str]) -> str:
        fields = zip(header, line, widths, strict=True)
        padded = (text.rjust(width) if name in right else text.ljust(width) for name, text, width in fields)
        return "  ".join(padded).rstrip()

    return "\n".join(map(joined, [header, ["-" * width for width in widths], *lines]))


def notes(document: TableDocument) -> str:
    """The labels and warnings that belong beside any table."""
    labels, settings = document.labels, document.settings
    lines = [
        f"{labels.horizon} {labels.prices} {labels.population} {labels.life}",
        "A positive change in the budget saves money.",
        f"Covered: {'; '.join(term.label for term in labels.programmes.values())}.",
        f"Not modelled: {'; '.join(labels.not_modelled)}.",
        f"Settings: {settings.accuracy} accuracy, {settings.households:,} households, seed {settings.seed}, "
        f"the {settings.solver} solver, {settings.interpolation} interpolation.",
        *_accuracy(document.diagnostics),
        *(f"Warning: {note.message}" for note in document.warnings),
    ]
    if not document.complete:
        lines.append(f"INCOMPLETE: no rows for cells {', '.join(map(str, document.missing_cells))}.")
    return "\n".join(textwrap.fill(line, 100, subsequent_indent="  ") for line in lines)


def _accuracy(diagnostics: Mapping[str, float]) -> Iterator[str]:
    if known := [
        words.format(diagnostics[name]) for name, words in _DIAGNOSTICS.items() if name in diagnostics
    ]:
        yield f"Numerical accuracy, in the worst cell: {' '.join(known)}"


def to_text(document: TableDocument) -> str:
    lines = [_rounded(document, row) for row in document.rows]
    empty = "\nThis scenario gives this table no rows." if document.complete and not lines else ""
    return f"{align(document.columns, lines, _NUMBERS)}{empty}\n\n{notes(document)}"


def _plain(value: object) -> str:
    """An axis value as a scenario spells it."""
    if isinstance(value, bool):
        return str(value).lower()
    return str(value).removesuffix(".0") if isinstance(value, float) else str(value)


def _rounded(document: TableDocument, row: Row) -> list[str]:
    """National totals are in millions, which is finer than their noise."""
    unit = str(row["unit"])
    is_money = unit.startswith(document.currency)
    divisor, places = 1.0, 0 if is_money else 1 if unit.startswith("hours") else 3
    if is_money and document.table != "profiles":
        divisor, places, unit = 1e6, 1, f"million {unit}"
    elif is_money and unit.endswith("/hour"):
        places = 2
    shown = {name: _plain(value) for name, value in row.items()} | {"unit": unit}
    for name in _NUMBERS:
        value = row[name]
        sign = "+" if name == "change" and value else ""
        shown[name] = "" if value is None else f"{float(value) / divisor:{sign}z,.{places}f}"
    return [shown[name] for name in document.columns]
