"""Reading the value that a user gave for a parameter."""

import math
import re
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from numbers import Real

from lifecourse.errors import quoted
from lifecourse.parameters.definition import RATE, Parameter, Scalar

_AMOUNT = re.compile(r"([-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,3})?)\s*(%?)")
_THOUSANDS = re.compile(r"[-+]?[1-9][0-9]{0,2}\.[0-9]{2}0")
_MONEY_UNIT = re.compile(r"[A-Z]{3}(/.+)?")
_SWITCH_WORDS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}


class BadValueError(ValueError):
    """A value does not suit its parameter. The caller knows where it stood."""


def parse_scalar(parameter: Parameter, given: object) -> Scalar:
    """The checked value of a parameter, or of one element if it is a table."""
    if parameter.kind == "switch":
        switch = _SWITCH_WORDS.get(_word(given))
        if switch is None:
            raise BadValueError(f"Expected true or false, not {quoted(given)}.")
        return switch
    if parameter.choices is not None:
        choice = _word(given)
        if choice not in parameter.choices:
            raise BadValueError(f"Expected one of {', '.join(parameter.choices)}, not {quoted(given)}.")
        return choice
    number = parse_number(parameter, given)
    if _word(given).startswith("+") and parameter.minimum is not None and parameter.minimum >= 0:
        raise BadValueError(
            f"Values are levels, not changes. Give the new value itself, with no +, not {quoted(given)}."
        )
    _check_bounds(parameter, number, bare=not _word(given).endswith("%"))
    if parameter.kind != "integer":
        return number
    if not number.is_integer():
        raise BadValueError(f"Expected a whole number, not {quoted(given)}.")
    return int(number)


def parse_number(parameter: Parameter, given: object) -> float:
    """A finite number in the parameter's unit. Its bounds are not checked."""
    text = _word(given) if isinstance(given, Real | Decimal | str) else ""
    if len(text) < 50 and (match := _AMOUNT.fullmatch(text)):
        if match[2] and parameter.unit != RATE:
            raise BadValueError(f"Expected {_expected(parameter)}, not a percentage.")
        if _MONEY_UNIT.fullmatch(parameter.unit) and (doubt := money_doubt(given)):
            raise BadValueError(doubt)
        with suppress(OverflowError):
            # Divided exactly, so that 5.15% and 0.0515 are the same bits.
            return float(Fraction(match[1]) / (100 if match[2] else 1))
    raise BadValueError(f"Expected {_expected(parameter)}, not {quoted(given)}.")


def money_doubt(given: object) -> str | None:
    """Why money such as `30.000` is refused. A program would drop the last zero of a fraction."""
    if not isinstance(given, str) or not _THOUSANDS.fullmatch(text := given.strip()):
        return None
    return f"{text} could be {text.replace('.', '')} or {float(text):g}. Write the one that you mean."


def show(parameter: Parameter, number: float) -> str:
    """A number as a user would type it."""
    return f"{number * 100:.15g}%" if parameter.unit == RATE else f"{number:.15g}"


def _word(given: object) -> str:
    try:
        return str(given).strip().lower()
    except (RecursionError, ValueError):  # Too large to print, and so no word or number of ours.
        return ""


def _expected(parameter: Parameter) -> str:
    if parameter.unit == RATE:
        return "a rate such as 0.21 or 21%"
    return "a plain number" + ("" if parameter.unit == "number" else f" in {parameter.unit}")


def _check_bounds(parameter: Parameter, number: float, *, bare: bool) -> None:
    low = -math.inf if parameter.minimum is None else parameter.minimum
    high = math.inf if parameter.maximum is None else parameter.maximum
    if low <= number <= high:
        return
    unit = "" if parameter.unit in (RATE, "number") else f" {parameter.unit}"
    bounds = f"between {show(parameter, low)} and {show(parameter, high)}{unit}"
    if parameter.unit == RATE and bare and low <= number / 100 <= high:
        raise BadValueError(
            f"Must be {bounds}, and {number:.15g} means {show(parameter, number)}: "
            f"did you mean {number:.15g}%?"
        )
    raise BadValueError(f"Must be {bounds}, not {show(parameter, number)}.")
