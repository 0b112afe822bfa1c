"""A tax or a benefit in a country's budget total."""

from typing import NamedTuple


class Programme(NamedTuple):
    name: str
    label: str
    is_tax: bool
    is_pension_relief: bool = False
