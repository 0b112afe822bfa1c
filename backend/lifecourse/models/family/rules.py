"""What the family model asks of a country's taxes and benefits."""

from typing import NamedTuple


class Programme(NamedTuple):
    name: str
    label: str
    is_tax: bool
