"""The signs that a workbook shows. Excel stores a typed `£40,000` as 40000, with the sign in its format."""

import re
from functools import lru_cache

from openpyxl.styles.numbers import is_builtin

from lifecourse.readers.numerals import currency_in

_BRACKETS = re.compile(r"\[(?:\$([^\]-]*))?[^\]]*\]")  # A colour, a locale, or a currency as [$£-809].
_SPACING = re.compile(r"[_*].")
_LITERAL = re.compile(r'"[^"]*"|\\.')


@lru_cache(maxsize=1_000)
def sign_of(number_format: str) -> str:
    """A currency, `%` or nothing. A built-in format's $ stands for the currency of whoever opens it."""
    shown = _SPACING.sub("", _BRACKETS.sub(r"\1", number_format))
    if "%" in _LITERAL.sub("", shown):
        return "%"
    return "" if is_builtin(number_format) else currency_in(shown.replace("\\", ""))
