"""The results that Iskhakov and Keane (2021) print or plot.

Their figures date hours a year after the choice, when they are paid, and show wealth as five-year means.
"""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

import numpy as np

from lifecourse.countries.replication import Figure, PublishedTable, Replication, Runner
from lifecourse.models.worker.definition import EDUCATION

_ABOLITION = {"age_pension.annual_rate": 0.0}
_DOUBLED_TAPERS = {"age_pension.income_taper": 0.55498, "age_pension.asset_taper": 0.00998}
_SCALE = "income_tax.rate_scale"


class _Experiments:
    def __init__(self, run: Runner) -> None:
        self._run = run

    def rows(self, table: str, **sections: object) -> Sequence[Mapping[str, Any]]:
        settings = {"households": 120_000}
        return self._run(
            {"name": "Replication", "baseline": "au-2010", "settings": settings, **sections}, table
        )

    def funded(self, changes: Mapping[str, float]) -> tuple[float, dict[str, float]]:
        """The share off both rates that leaves the budget as it was, and by group the share better off."""
        sections = {"changes": changes, "balance": {"with": _SCALE}}
        cut = -_mean(self.rows("headline", **sections), measure=_SCALE)
        rows = self.rows("distribution", changes={**changes, _SCALE: 1 - cut})
        return cut, {row["group"]: row["change"] for row in rows if row["measure"] == "share_better_off"}

    def elasticity(self, kind: str, age: int) -> dict[str, float]:
        """Of hours, by group."""
        timing = {"until_age": age} if kind == "Frisch" else {"announced": age}
        rows = self.rows(
            "elasticities", timed_changes=[{"set": {"wages.scale": 0.9}, "from_age": age, **timing}]
        )
        return {row["group"]: row["change"] for row in rows if row["measure"] == "hours_elasticity"}


def _mean(
    rows: Sequence[Mapping[str, Any]], column: str = "change", ages: Sequence[int] = (), **keys: str
) -> float:
    matching = (row for row in rows if keys.items() <= row.items() and (not ages or row["age"] in ages))
    return float(np.mean([row[column] for row in matching]))


def replicate_iskhakov_keane(run: Runner) -> Replication:
    experiments = _Experiments(run)
    abolition = experiments.rows("profiles", changes=_ABOLITION)
    with_cut = experiments.rows("profiles", changes=_ABOLITION | {_SCALE: 0.63})
    tax, pension = (row["baseline"] for row in experiments.rows("budget") if row["measure"] == "total")
    (cut, gains), (taper_cut, taper_gains) = (
        experiments.funded(_ABOLITION),
        experiments.funded(_DOUBLED_TAPERS),
    )
    elasticities = cache(experiments.elasticity)

    def figure(
        case: str, published: float, trial: float, ours: float, places: int, tolerance: float | None = None
    ) -> Figure:
        return Figure(
            case=case, published=published, trial=trial, ours=ours, places=places, tolerance=tolerance
        )

    def by_group(
        case: str,
        published: Sequence[int],
        trial: Sequence[int],
        unit: int = 1,
        within: float = 0,
        **which: Any,
    ) -> list[Figure]:
        return [
            figure(
                f"{case}, {EDUCATION[group].lower()}",
                paper,
                other,
                _mean(abolition, group=group, **which) / unit,
                0,
                within * other or None,
            )
            for group, paper, other in zip(EDUCATION, published, trial, strict=True)
        ]

    def elasticity(kind: str, age: int, group: str, published: float, trial: float) -> Figure:
        case = f"{kind} elasticity at {age}, {EDUCATION[group].lower()}"
        return figure(case, published, trial, elasticities(kind, age)[group], 2)

    def college_hours(rows: Sequence[Mapping[str, Any]], age: int) -> float:
        return _mean(rows, ages=[age - 1], measure="hours", group="college")

    reproduced = [
        *by_group(
            "Wealth at 70 ($1,000)",
            (400, 500, 1000),
            (426, 545, 981),
            1000,
            0.02,
            column="baseline",
            ages=[70],
            measure="wealth",
        ),
        figure("Pension cost over income tax", 1 / 3, 0.336, -pension / tax, 3, 0.01),
        *by_group(
            "Extra assets by 64 under abolition ($1,000)",
            (145, 135, 125),
            (143, 132, 123),
            1000,
            ages=range(60, 65),
            measure="wealth",
        ),
        figure("Better off under neutral abolition, %", 92, 92.4, 100 * gains["all"], 1),
        figure("Low-type dropouts better off under it, %", 0, 0, 100 * gains["dropout_low"], 1),
        figure("Tax cut that doubled tapers fund, %", 5.9, 5.92, 100 * taper_cut, 2),
        figure("Better off with that tax cut, %", 100, 100, 100 * taper_gains["all"], 1),
        elasticity("Frisch", 30, "dropout", 0.8, 0.87),
        elasticity("Frisch", 30, "college", 0.3, 0.35),
        elasticity("Marshallian", 40, "high_school", 0.2, 0.23),
        elasticity("Marshallian", 50, "high_school", 0.5, 0.59),
    ]
    missed = [
        *by_group(
            "Hours at 65", (290, 430, 570), (187, 286, 514), column="baseline", ages=[64], measure="hours"
        ),
        figure("Tax cut that abolition funds, %", 37, 40.7, 100 * cut, 1),
        figure("Extra college hours at 65 under abolition", 210, 399, college_hours(abolition, 65), 0),
        figure(
            "Extra college hours at 60, with a 37% tax cut too", -175, 145, college_hours(with_cut, 60), 0
        ),
        elasticity("Frisch", 60, "dropout", 1.8, 2.37),
        elasticity("Frisch", 60, "college", 1.5, 1.78),
        elasticity("Marshallian", 60, "high_school", 1.3, 1.77),
    ]
    return Replication(
        source="Iskhakov and Keane (2021), Journal of Econometrics 223",
        tables=[
            PublishedTable(
                title="Published results that this reading of the paper reproduces",
                figures=reproduced,
                note="The trial is another program for the same reading, and tolerances are from it. The "
                "reading and the interest rate were chosen with the paper's plots in view, so this is not a "
                "blind test of the paper. The paper's plots date hours a year after the choice, and show "
                "wealth as five-year means, and so do these rows.",
            ),
            PublishedTable(
                title="Published results that it misses",
                figures=[each.model_copy(update={"known_miss": True}) for each in missed],
                note="The trial misses them too, so the cause is the reading and not the solver. Men near "
                "65 work less here, and so respond more. The paper smooths its simulated choices with values "
                "that it does not print, and mixes the pensions of before and after 2010.",
            ),
        ],
    )
