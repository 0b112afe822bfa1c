"""Checks a zipped workbook against the limits before any of it is parsed."""

from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile

from lifecourse.errors import InputError

MAX_PARTS = 10_000
MAX_UNPACKED = 250_000_000
MAX_EXPANSION = 100  # Sheets of real data unpack to between 5 and 30 times their size.
SMALL = 10_000_000
"""A workbook that unpacks to less than this may expand by any factor."""

_OTHER_FORMATS = {
    "content.xml": "an OpenDocument file",
    "xl/workbook.bin": "a binary workbook (.xlsb)",
    "Index/Document.iwa": "a Numbers file",
}


def check_archive(archive: ZipFile, size: int) -> None:
    """Declared sizes can be trusted, since `zipfile` unpacks no more than a part declares."""
    parts, names = archive.infolist(), set(archive.namelist())
    kind = next((kind for name, kind in _OTHER_FORMATS.items() if name in names), None)
    is_usual = all(part.compress_type in (ZIP_STORED, ZIP_DEFLATED) for part in parts)
    if kind or "[Content_Types].xml" not in names or not is_usual:
        raise InputError.at(message=f"The file is {kind or 'a zip archive'}. Save the table as .xlsx or CSV.")
    if len(parts) > MAX_PARTS:
        raise InputError.at(message=f"The workbook has more than {MAX_PARTS:,} parts.")
    unpacked = sum(part.file_size for part in parts)
    if unpacked > MAX_UNPACKED:
        message = f"The workbook unpacks to more than {MAX_UNPACKED:,} bytes. Save the table as CSV."
        raise InputError.at(message=message)
    if unpacked > max(SMALL, MAX_EXPANSION * size):
        message = f"The workbook unpacks to more than {MAX_EXPANSION} times its size. Save the table as CSV."
        raise InputError.at(message=message)
