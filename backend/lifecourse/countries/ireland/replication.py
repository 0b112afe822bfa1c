"""Tables 6 to 8 of the PENMOD paper. Its Table 9 repeats Table 8 by mistake, and is left out."""

from itertools import chain, product

from lifecourse.countries.replication import Figure, PublishedTable, Replication, Runner

_RATES, _AGES = [170, 190, 210, 230], [65, 66, 67, 68]
_PUBLISHED = {
    "budget_balance": [
        [178.4, 363.5, 559.0, 743.8],
        [-179.3, 33.3, 251.8, 459.7],
        [-389.7, -177.0, 59.1, 287.6],
        [-614.7, -381.3, -127.1, 115.8],
    ],
    "consumption": [
        [-139.2, -301.2, -457.6, -610.0],
        [139.7, -36.8, -208.7, -381.0],
        [428.0, 216.1, 29.7, -155.3],
        [686.6, 469.0, 268.1, 68.2],
    ],
    "employment_years": [
        [0.09, 0.22, 0.37, 0.50],
        [-0.09, 0.07, 0.24, 0.40],
        [-0.25, -0.06, 0.13, 0.30],
        [-0.35, -0.16, 0.05, 0.25],
    ],
}
_SCENARIO = {
    "name": "PENMOD, Tables 6 to 8",
    "baseline": "ie-2005",
    "axes": {"state_pension.weekly_rate": _RATES, "state_pension.age": _AGES},
}
_SCALED_ON = 2 * len(_AGES)  # The 170 and 190 rows.


def replicate_penmod(run: Runner) -> Replication:
    rows = run(_SCENARIO, "headline")

    def figures(measure: str, unit: float, scale: float, tolerance: float | None) -> list[Figure]:
        ours = [row["change"] / unit for row in rows if row["measure"] == measure]
        cases = (f"{rate} a week from {age}" for rate, age in product(_RATES, _AGES))
        return [
            Figure(
                case=case,
                published=published,
                ours=own,
                places=0 if unit > 1 else 2,
                scale=scale,
                tolerance=tolerance,
            )
            for case, published, own in zip(cases, chain(*_PUBLISHED[measure]), ours, strict=True)
        ]

    pairs = figures("budget_balance", 1e6, 1, None)[:_SCALED_ON]
    scale = sum(each.published * each.ours for each in pairs) / sum(each.ours**2 for each in pairs)
    return Replication(
        source="Callan, van de Ven and Keane (2011), ESRI Working Paper 400",
        tables=[
            PublishedTable(
                title="Table 6: change in the budget balance, million euro a year",
                figures=figures("budget_balance", 1e6, scale, 60),
                note="The paper leaves out the public sector and the self-employed, and does not print its "
                f"population. The scale factor, {scale:.3f}, is the least-squares fit of the 170 and 190 "
                "rows, and is used nowhere else. Above 190 euro the paper's cost of each extra 10 euro falls "
                "from about 180 to about 110 million. Nothing it prints explains that, so those rows miss.",
            ),
            PublishedTable(
                title="Table 7: change in consumption, million euro a year",
                figures=figures("consumption", 1e6, scale, None),
                note="Scaled as Table 6. In the paper, consumption mirrors the budget. Here a higher pension "
                "also lowers private saving, and the interest that is lost offsets part of it.",
            ),
            PublishedTable(
                title="Table 8: change in years of employment",
                figures=figures("employment_years", 1, 1, 0.15),
                note="A later pension age adds more work here than in the paper. The cause is the daily "
                "earnings disregard in jobseeker's allowance, which keeps single people on low wages in "
                "part-time work until their pension starts. The disregard is the law, and the paper does not "
                "print its means test. Setting jobseekers_allowance.daily_disregard to 0 shows its effect.",
            ),
        ],
    )
