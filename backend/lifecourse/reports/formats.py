"""Writing each format to a file. Their libraries are slow to import, so each waits until it is needed."""

from typing import IO, Literal, TypeAlias

from lifecourse.reports.exports import csv_chunks, json_chunks
from lifecourse.reports.source import Source, Table

TableFormat: TypeAlias = Literal["json", "csv", "xlsx", "parquet"]


def write_table(table: Table, form: TableFormat, file: IO[bytes]) -> None:
    if form == "xlsx":
        from lifecourse.reports.excel.files import write_xlsx

        write_xlsx(table, file)
    elif form == "parquet":
        from lifecourse.reports.parquet import write_parquet

        write_parquet(table, file)
    else:
        for chunk in csv_chunks(table) if form == "csv" else json_chunks(table):
            file.write(chunk)


def write_workbook(source: Source, file: IO[bytes]) -> None:
    from lifecourse.reports.excel import files

    files.write_workbook(source, file)


def brief(source: Source, cell: int | None = None) -> str:
    from lifecourse.reports.brief.page import render

    return render(source, cell)
