"""The numerical choices that every model leaves open."""

from typing import NamedTuple


class Method(NamedTuple):
    search: bool = False
    """Find consumption by a global scan and Brent's method, and not by the endogenous grid method."""
    linear: bool = False
    """Interpolate values in straight lines, and not in cubics."""
