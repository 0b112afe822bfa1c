"""Numbers as people and spreadsheets write them."""

import math
import re
from dataclasses import dataclass

_GAP = " '\u2019\u02bc"
_MONEY = r"(?:AU?|US|NZ)?\$|[£€]|EUR|GBP|AUD|USD"
_FRAME = re.compile(
    rf"(?P<sign>[-+]?) ?(?P<before>{_MONEY})? ?(?P<inner_sign>[-+]?) ?"
    rf"(?P<digits>[.,]?\d(?:[\d.,{_GAP}]*[\d.,])?)(?:[eE](?P<power>[-+]?\d{{1,3}}))?"
    rf" ?(?P<after>%|{_MONEY})?",
    re.ASCII,
)
_BRACKETS = re.compile(rf"({_MONEY})? ?\((.+)\) ?({_MONEY})?")
_ACCOUNTING_ZERO = re.compile(rf"(?:{_MONEY}) ?-|- ?(?:{_MONEY})")
_DIGITS = {
    mark: re.compile(
        rf"(\d*|[1-9]\d{{0,2}}(?P<gap>[{other}{_GAP}])\d{{3}}(?:(?P=gap)\d{{3}})*)(?:[{mark}](?P<part>\d*))?"
    )
    for mark, other in (".,", ",.")
}
_MINUS = str.maketrans("\u2212\u2013", "--")
_LONGEST = 400


@dataclass(frozen=True)
class Numeral:
    """What a text is worth under each decimal mark with which it makes sense. None may."""

    values: dict[str, float]
    currency: str = ""

    @property
    def mark(self) -> str | None:
        """The decimal mark that this text proves, if it does."""
        return next(iter(self.values)) if len(self.values) == 1 else None


def numeral(text: str) -> Numeral:
    text = " ".join(text.translate(_MINUS).split())
    if len(text) > _LONGEST:
        return Numeral({})
    if _ACCOUNTING_ZERO.fullmatch(text):
        return Numeral(dict.fromkeys(_DIGITS, 0.0))
    if brackets := _BRACKETS.fullmatch(text):
        text = "-" + "".join(brackets.groups(""))
    frame = _FRAME.fullmatch(text)
    if not frame or (frame["sign"] and frame["inner_sign"]) or (frame["before"] and frame["after"]):
        return Numeral({})
    per_cent = frame["after"] == "%"
    power = int(frame["power"] or 0) - 2 * per_cent
    values = {}
    for mark, pattern in _DIGITS.items():
        if digits := pattern.fullmatch(frame["digits"]):
            whole = digits[1].replace(digits["gap"] or " ", "")
            value = float(f"{frame['sign']}{frame['inner_sign']}{whole}.{digits['part'] or ''}e{power}")
            if math.isfinite(value):
                values[mark] = value
    return Numeral(values, "" if per_cent else frame["before"] or frame["after"] or "")
