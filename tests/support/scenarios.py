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
