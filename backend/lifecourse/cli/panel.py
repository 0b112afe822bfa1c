"""`lifecourse panel`."""

from pathlib import Path
from typing import Annotated, cast

import typer

from lifecourse.analysis.panel_files import export_panel
from lifecourse.analysis.tables import Funding
from lifecourse.cli.output import say
from lifecourse.engine.tuning import tune_process


def panel(
    file: Annotated[Path, typer.Argument(help="A scenario, in YAML or JSON.")],
    output: Annotated[Path, typer.Option(help="A .parquet or .csv file.")],
    cell: Annotated[int | None, typer.Option(help="Needed if the scenario has several.")] = None,
    funding: Annotated[str, typer.Option(help="With balance: funded or unfunded.")] = "funded",
    households: Annotated[int | None, typer.Option(help="Only the first so many.")] = None,
    threads: Annotated[int | None, typer.Option(min=1, help="By default, one for each core.")] = None,
) -> None:
    """Write a scenario's simulated households, with a row for each policy and age. No server is needed."""
    tune_process()
    rows = export_panel(
        file, output, cell=cell, funding=cast(Funding, funding), households=households, threads=threads
    )
    say(f"Wrote {rows:,} rows to {output}")
