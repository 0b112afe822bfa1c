"""Small scenarios for tests of what surrounds the engine."""

QUICK = {"accuracy": "draft", "households": 1000}
SINGLE = {
    "name": "A higher pension",
    "baseline": "ie-2005",
    "changes": {"state_pension.weekly_rate": 200},
    "settings": QUICK,
}
GRID = {
    "name": "Rate by age",
    "baseline": "ie-2005",
    "axes": {"state_pension.weekly_rate": [170, 190], "state_pension.age": [65, 67]},
    "settings": QUICK,
}
CHEAPEST = {
    "name": "A later pension",
    "baseline": "au-2010",
    "changes": {"age_pension.age": 66},
    "settings": QUICK,
}
LONG = SINGLE | {"balance": {"with": "income_tax.rate_scale"}, "settings": {"accuracy": "fine"}}
"""One cell that takes a minute or so, for tests that interrupt it."""
EXACT = {
    "name": 'Age 67, "high" =1+1 \N{EURO SIGN}',
    "baseline": "ie-2005",
    "assumptions": {"partnerships.logit_age_cubed": -7.5312e-05},
    "changes": {
        "income_tax.standard_rate": "5.25%",
        "prsi.rate": 0.1 + 0.2,
        "child_benefit.first_two": 141.605,
    },
    "axes": {
        "state_pension.weekly_rate": [190.25, 210],
        "state_pension.age": {"from": 66, "to": 68, "step": 1},
    },
    "balance": {"with": "income_tax.higher_rate", "bounds": ["5.25%", 0.625], "target": "long_run"},
}
