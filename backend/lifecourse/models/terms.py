"""The words that travel with results."""

from pydantic import BaseModel, Field


class Term(BaseModel):
    """The words for a name that appears in tables."""

    label: str
    description: str = ""


class Measure(Term):
    national: bool = Field(False, description="A total for the country, best shown in millions if money.")


class Ranking(Term):
    """A way to divide people into groups."""

    groups: dict[str, Term]


def terms(labels: dict[str, str]) -> dict[str, Term]:
    return {name: Term(label=label) for name, label in labels.items()}


def fifths() -> dict[str, Term]:
    return terms({"1": "1 (lowest)", "2": "2", "3": "3", "4": "4", "5": "5 (highest)"})
