"""Australia."""

from pathlib import Path

from lifecourse.countries.australia.baseline import AustralianBaseline
from lifecourse.countries.baseline import Baseline


def baselines() -> list[Baseline]:
    return [AustralianBaseline(file) for file in sorted((Path(__file__).parent / "baselines").glob("*.yaml"))]
