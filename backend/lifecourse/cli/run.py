"""`lifecourse run`."""

import threading
from contextlib import closing
from pathlib import Path
from typing import Annotated

import typer

from lifecourse.analysis.grid import evaluate_all
from lifecourse.analysis.results import COMPILING
from lifecourse.analysis.scenario import load_scenario
from lifecourse.analysis.study import Study, resolve
from lifecourse.analysis.tables import TABLE_KEYS, Row, TableDocument, assemble, check_table, merge_warnings
from lifecourse.cli.output import Format, FormatOption, check_writable, emit, say
from lifecourse.engine.control import Control, available_cores
from lifecourse.engine.memory import keep_freed_memory
from lifecourse.reports.exports import to_csv, to_json
from lifecourse.reports.text import notes, to_text

_WRITERS = {Format.TABLE: to_text, Format.CSV: to_csv, Format.JSON: to_json}


def run(
    file: Annotated[Path, typer.Argument(help="A scenario, in YAML or JSON.")],
    table: Annotated[str, typer.Option(help=f"One of {', '.join(TABLE_KEYS)}.")] = "headline",
    form: FormatOption = Format.TABLE,
    output: Annotated[Path | None, typer.Option(help="Write here, and not to standard output.")] = None,
    threads: Annotated[int | None, typer.Option(min=1, help="By default, one for each core.")] = None,
) -> None:
    """Run a scenario and print one of its tables. No server is needed."""
    check_table(table)
    study = resolve(load_scenario(file))
    if output is not None:
        check_writable(output)
    document = compute(study, table, threads)
    if form is Format.CSV:  # A CSV file has one header row, and no place for these.
        say(notes(document))
    emit(_WRITERS[form](document), output)
    if not document.complete:
        raise typer.Exit(1)


def compute(study: Study, table: str, threads: int | None = None) -> TableDocument:
    """One table, with progress on standard error. A cell that fails leaves the others standing."""
    keep_freed_memory()
    control = Control(threads or available_cores(), on_compile=lambda: say(COMPILING))
    rows: dict[int, list[Row]] = {}
    warnings, diagnostics = [], []
    with closing(evaluate_all(study, control, may_fork=threading.active_count() == 1)) as cells:
        for cell, computing in enumerate(cells):
            if error := computing.exception():
                say(f"Cell {cell} failed: {type(error).__name__}: {error}")
                continue
            rows[cell] = computing.result().tables[table]
            warnings.append(computing.result().warnings)
            diagnostics.append(computing.result().diagnostics)
            say(f"{len(rows)} of {study.cell_count} cells done")
    return assemble(study, table, rows, merge_warnings(warnings), diagnostics=diagnostics)
