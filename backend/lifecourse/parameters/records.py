"""Parameters as NumPy records, which compiled rules read by name. A new value never recompiles them."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lifecourse.parameters.definition import Parameter
from lifecourse.parameters.values import Values

WEEKS = 52
_PERIODS = {"week": WEEKS, "month": 12}


def yearly_records(
    parameters: Iterable[Parameter],
    values: Values,
    ages: range,
    indices: Mapping[str, NDArray[np.float64]],
) -> NDArray[Any]:
    """A record for each age, with the `age` itself and a nested record for each group of parameters.

    Weekly and monthly money becomes yearly, so no rule can compare two periods, and is uprated by its
    index. A switch is 1 or 0. A choice becomes a switch `<name>_is_<choice>` for each of its values.
    A table is an array, with its keys in `<name>_keys`.
    """
    groups: dict[str, dict[str, Any]] = defaultdict(dict)
    by_age = [values.at(age) for age in ages] if values.timed else [values]
    for parameter in parameters:
        prefix, name = parameter.name.split(".")
        uprating = indices[parameter.indexed_to] if parameter.indexed_to else np.ones(len(ages))
        amount, _, period = parameter.unit.partition("/")
        factor = uprating * (1 if amount == "hours" else _PERIODS.get(period, 1))
        if parameter.choices:
            for choice in parameter.choices:
                groups[prefix][f"{name}_is_{choice}"] = factor * [
                    each.choice(parameter.name) == choice for each in by_age
                ]
        elif parameter.kind == "table":
            groups[prefix][name] = factor[:, None] * [each.column(parameter.name) for each in by_age]
            groups[prefix][f"{name}_keys"] = np.outer(np.ones(len(ages)), list(values.table(parameter.name)))
        else:
            groups[prefix][name] = factor * [each.number(parameter.name) for each in by_age]
    layout = [
        (prefix, [(name, np.float64, column.shape[1:]) for name, column in fields.items()])
        for prefix, fields in groups.items()
    ]
    records = np.empty(len(ages), dtype=np.dtype([("age", np.float64), *layout], align=True))
    records["age"] = ages
    for prefix, fields in groups.items():
        for name, column in fields.items():
            records[prefix][name] = column
    return records
