"""`lifecourse replicate`."""

import textwrap
from collections.abc import Mapping
from typing import Annotated, Any

import typer

from lifecourse.analysis.scenario import parse_scenario
from lifecourse.analysis.study import resolve
from lifecourse.analysis.tables import Row
from lifecourse.cli.output import Format, FormatOption, emit
from lifecourse.cli.run import compute
from lifecourse.countries import find_baseline
from lifecourse.countries.replication import Figure, PublishedTable
from lifecourse.reports.exports import rows_to_csv
from lifecourse.reports.text import align


def replicate(
    baseline: Annotated[str, typer.Argument(help="A baseline's id.")], form: FormatOption = Format.TABLE
) -> None:
    """Print a paper's published results beside this model's, with the cause of any miss."""
    replication = find_baseline(baseline).replicate(_rows)
    if form is Format.JSON:
        emit(replication.model_dump_json(indent=2))
    elif form is Format.CSV:
        rows = [
            {"table": table.title, **each.model_dump()}
            for table in replication.tables
            for each in table.figures
        ]
        emit(rows_to_csv(list(rows[0]), rows))
    else:
        emit("\n\n".join([f"Against {replication.source}.", *map(_text, replication.tables)]))


def _rows(scenario: Mapping[str, Any], table: str) -> list[Row]:
    document = compute(resolve(parse_scenario(scenario)), table)
    if not document.complete:
        raise typer.Exit(1)
    return document.rows


def _text(table: PublishedTable) -> str:
    rows = [_columns(figure) for figure in table.figures]
    header = [name for name in rows[0] if any(row[name] for row in rows)]
    lines = align(header, [[row[name] for name in header] for row in rows], set(header) - {"case", "check"})
    return f"{table.title}\n{lines}\n{textwrap.fill(table.note, 100)}"


def _columns(figure: Figure) -> dict[str, str]:
    def number(value: float | None) -> str:
        return "" if value is None else f"{value:z,.{figure.places}f}"

    verdict = {None: "", True: "within ", False: "MISSES "}[figure.within]
    return {
        "case": figure.case,
        "published": number(figure.published),
        "trial": number(figure.trial),
        "ours": number(figure.ours),
        "scaled": "" if figure.scale == 1 else number(figure.ours * figure.scale),
        "gap": number(figure.gap),
        "check": verdict + number(figure.tolerance),
    }
