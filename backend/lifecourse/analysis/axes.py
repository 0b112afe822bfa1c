"""The values along one axis of a grid."""

from collections.abc import Iterable, Mapping
from fractions import Fraction

from lifecourse.errors import quoted
from lifecourse.parameters.definition import Parameter, Scalar
from lifecourse.parameters.parsing import BadValueError, parse_number, parse_scalar

MAX_AXES = 3
MAX_CELLS = 10_000

_TOO_LONG = f"A run has at most {MAX_CELLS:,} cells, and this axis alone has more."


def axis_values(parameter: Parameter, given: object) -> list[Scalar]:
    """The checked values of a list, or of a range with both of its ends."""
    if isinstance(given, Mapping):
        given = _range(parameter, given)
    if isinstance(given, str | bytes) or not isinstance(given, Iterable):
        raise BadValueError(f"Expected a list of values or {{from, to, step}}, not {quoted(given)}.")
    values: list[Scalar] = []
    seen: set[Scalar] = set()
    for item in given:
        value = parse_scalar(parameter, item)
        if value in seen:
            raise BadValueError(f"The value {quoted(item)} is repeated.")
        if len(values) == MAX_CELLS:
            raise BadValueError(_TOO_LONG)
        seen.add(value)
        values.append(value)
    if not values:
        raise BadValueError("An axis needs at least one value.")
    return values


def _range(parameter: Parameter, given: Mapping[object, object]) -> list[float]:
    if parameter.kind in ("switch", "choice"):
        raise BadValueError("This parameter is not a number, so list its values.")
    if set(given) != {"from", "to", "step"}:
        raise BadValueError(f"A range has the keys from, to and step, not {quoted(list(given))}.")
    # In exact arithmetic, so that steps of 0.1 land on 0.3 and on the end.
    first, last = (Fraction(str(parse_scalar(parameter, given[end]))) for end in ("from", "to"))
    step = Fraction(str(parse_number(parameter, given["step"])))
    if step == 0 or (last - first) * step < 0:
        raise BadValueError(f"A step of {given['step']} never leads from {given['from']} to {given['to']}.")
    steps = (last - first) / step
    if steps >= MAX_CELLS:
        raise BadValueError(_TOO_LONG)
    if abs(steps - round(steps)) > steps * 1e-9:
        raise BadValueError(f"Steps of {given['step']} from {given['from']} do not land on {given['to']}.")
    return [float(first + step * count) for count in range(round(steps))] + [float(last)]
