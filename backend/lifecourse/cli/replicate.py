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
from lifecourse.countries.replication import PublishedTable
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
    def number(value: float) -> str:
        return f"{value:z,.{table.places}f}"

    figures = table.figures
    columns = {
        "case": [each.case for each in figures],
        "published": [number(each.published) for each in figures],
        "ours": [number(each.ours) for each in figures],
    }
    if any(each.scale != 1 for each in figures):
        columns["scaled"] = [number(each.ours * each.scale) for each in figures]
    columns["gap"] = [number(each.gap) for each in figures]
    numbers = list(columns)[1:]
    if any(each.tolerance is not None for each in figures):
        columns["check"] = [
            ""
            if each.tolerance is None
            else f"{'within' if each.within else 'MISSES'} {number(each.tolerance)}"
            for each in figures
        ]
    lines = align(list(columns), list(zip(*columns.values(), strict=True)), numbers)
    return f"{table.title}\n{lines}\n{textwrap.fill(table.note, 100)}"
