"""Ireland."""

from pathlib import Path

from lifecourse.countries.baseline import Baseline
from lifecourse.countries.ireland.baseline import IrishBaseline


def baselines() -> list[Baseline]:
    return [IrishBaseline(file) for file in sorted((Path(__file__).parent / "baselines").glob("*.yaml"))]
