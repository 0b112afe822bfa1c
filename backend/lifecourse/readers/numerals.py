"""Numbers as people and spreadsheets write them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

_GAP = " '\xa0\u2009\u202f\u2019\u02bc"
_MINUS = "-\u2212\u2013"
_SIGN = f"[{_MINUS}+]"
_MONEY = r"(?:AU?|US|NZ)?\$|[£€]|EUR|GBP|AUD|USD"
_CURRENCIES = {"EUR": "€", "GBP": "£", "AUD": "$", "A$": "$", "AU$": "$", "USD": "US$"}
_MARKER = re.compile(rf"\s*+({_MONEY}|{_SIGN}|[%()])\s*+")
_FIGURE = re.compile(
    rf"(?P<digits>[.,]?[0-9](?:[0-9.,{_GAP}]*[0-9])?\.?)(?P<power>[eE][-+]?[0-9]{{1,3}})?",
)
_DIGITS = {
    mark: re.compile(
        rf"(?:\d*|[1-9]\d{{0,2}}(?P<gap>[{other}{_GAP}])\d{{3}}(?:(?P=gap)\d{{3}})*)(?:[{mark}]\d*)?"
    )
    for mark, other in (".,", ",.")
}
# What may stand round the digits, which are 0 here. A currency is $.
_FRAME = re.compile(r"[-+]?(\$?0|0[$%])|\$[-+]0|\((\$?0|0[$%])\)|\$\(0\)|\(0\)[$%]|\$?0-|0-\$")
_ACCOUNTING_ZERO = ("$-", "-$")
_LONGEST = 100
_SHAPE = bytes.maketrans(b"23456789", b"11111111")


@dataclass(frozen=True)
class Form:
    """How to read a number, and every other of the same shape."""

    gaps: dict[str, str]
    """For each decimal mark with which the digits make sense, what then parts their thousands."""
    figure: slice
    prefix: str = ""
    suffix: str = ""
    currency: str = ""

    @property
    def mark(self) -> str | None:
        """The decimal mark that this form proves, if it does."""
        return next(iter(self.gaps)) if len(self.gaps) == 1 else None

    @property
    def ambiguous(self) -> bool:
        return len(set(self.gaps.values())) > 1

    def is_plain(self, mark: str) -> bool:
        """Whether `float` alone reads the form, or refuses it."""
        return self.gaps.get(".") == "" and not (self.suffix or self.currency) and mark == "."

    def value(self, text: str, mark: str) -> float:
        figure = text[self.figure].replace(self.gaps[mark], "").replace(mark, ".")
        return float(self.prefix + figure + self.suffix)


def currency_sign(code: str) -> str:
    """What a `Form` calls the currency with this ISO code."""
    return _CURRENCIES.get(code, code)


def currency_in(text: str) -> str:
    """The first currency that `text` names, or nothing."""
    return currency_sign(found[0]) if (found := re.search(_MONEY, text)) else ""


def shapes(texts: Sequence[str]) -> list[str]:
    """Each text with its digits from 2 to 9 as 1. A long column has few shapes, each parsed once."""
    return "\0".join(texts).encode().translate(_SHAPE).decode().split("\0") if texts else []


def form_of(text: str) -> Form | None:
    """None if `text` is no number under either decimal mark."""
    if len(text.strip()) > _LONGEST:
        return None
    figure = _FIGURE.search(text)
    if not figure:
        frame, currency = _markers(text)
        is_zero = frame in _ACCOUNTING_ZERO
        return Form(dict.fromkeys(_DIGITS, ""), slice(0), "0", currency=currency) if is_zero else None
    frame, currency = _markers(f"{text[: figure.start()]}0{text[figure.end() :]}")
    readings = {mark: pattern.fullmatch(figure["digits"]) for mark, pattern in _DIGITS.items()}
    gaps = {mark: digits["gap"] or "" for mark, digits in readings.items() if digits}
    if figure["power"]:  # Scientific notation has no thousands.
        gaps = {mark: gap for mark, gap in gaps.items() if not gap}
    if not gaps or not _FRAME.fullmatch(frame) or ("%" in frame and figure["power"]):
        return None
    # An exponent gives 5.1% the same bits as 0.051, which dividing by 100 does not.
    prefix, suffix = "-" if "-" in frame or "(" in frame else "", "e-2" if "%" in frame else ""
    return Form(gaps, slice(*figure.span()), prefix, suffix, currency)


def _markers(text: str) -> tuple[str, str]:
    """`text` without spaces, with one kind of minus and of currency sign; and the currency it had."""
    frame, currency = "", ""
    for part in _MARKER.split(text.strip()):
        if re.fullmatch(_MONEY, part):
            frame, currency = f"{frame}$", _CURRENCIES.get(part, part)
        else:
            frame += "-" if part and part in _MINUS else part
    return frame, currency
