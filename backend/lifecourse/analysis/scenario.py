"""The scenario document: its shape alone. `study.resolve` checks it against a baseline."""

import os
import re
from collections.abc import Mapping
from numbers import Real
from pathlib import Path
from typing import Annotated, Any, Literal, Self, TypeAlias

from pydantic import (
    BaseModel,
    ConfigDict,
    Field,
    StringConstraints,
    ValidationError,
    field_validator,
    model_validator,
)
from pydantic_core import ErrorDetails

from lifecourse.errors import MAX_PROBLEMS, InputError, Problem, quoted, suggestion
from lifecourse.readers.documents import NOT_TEXT, read_document

OLDEST = 120
_NOT_BUILT = ("cases", "balance", "projection", "from_year", "until_year", "born_from")


def _whole_number(given: Any) -> object:
    """However it is spelt: `4e4`, `"40000"` or a NumPy integer. A switch is no number."""
    if isinstance(given, str):
        return int(given) if re.fullmatch("[0-9]{1,20}", given.strip()) else given
    is_number = isinstance(given, Real) and not isinstance(given, bool)
    return int(given) if is_number and given % 1 == 0 else given


class Settings(BaseModel):
    """How finely to solve and how many lives to simulate."""

    model_config = ConfigDict(frozen=True, extra="forbid", strict=True)

    accuracy: Literal["draft", "standard", "fine"] = "standard"
    households: int = Field(40_000, ge=1_000, le=1_000_000)
    seed: int = Field(1, ge=0, le=2**32 - 1)
    solver: Literal["endogenous_grid", "search"] = Field(
        "endogenous_grid",
        description="`search` is independent of the other, and much slower. It is for checking.",
    )
    interpolation: Literal["cubic", "linear"] = "cubic"

    @field_validator("accuracy", "solver", "interpolation", mode="before")
    @classmethod
    def _any_case(cls, given: object) -> object:
        return given.strip().lower() if isinstance(given, str) else given

    _whole = field_validator("households", "seed", mode="before")(_whole_number)


class TimedSection(BaseModel):
    """A part of the reform that applies at some ages only."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    set: dict[str, Any] = Field(min_length=1, description="Policy values by parameter name.")
    from_age: int | None = Field(
        None, strict=True, ge=0, le=OLDEST, description="The first age at which it applies."
    )
    until_age: int | None = Field(
        None, strict=True, ge=0, le=OLDEST, description="The last age at which it applies."
    )
    phase_in_years: int | None = Field(
        None, strict=True, ge=1, le=OLDEST, description="It arrives in this many equal steps."
    )
    announced: int | None = Field(
        None,
        strict=True,
        ge=0,
        le=OLDEST,
        description="The age at which people learn of it. By default they always knew.",
    )

    _whole = field_validator("from_age", "until_age", "phase_in_years", "announced", mode="before")(
        _whole_number
    )

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.from_age is None:
            if self.until_age is None or self.announced is not None or self.phase_in_years is not None:
                raise ValueError("This needs a from_age, or else it is a plain change for the whole of life.")
        elif self.until_age is not None and self.until_age < self.from_age:
            raise ValueError(f"until_age, {self.until_age}, is before from_age, {self.from_age}.")
        elif self.announced is not None and self.announced > self.from_age:
            raise ValueError(f"announced, {self.announced}, is after from_age, {self.from_age}.")
        return self


class Scenario(BaseModel):
    """A baseline, a reform of it, and optionally the axes of a grid of reforms."""

    model_config = ConfigDict(frozen=True, extra="forbid", coerce_numbers_to_str=True)

    name: Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=200)]
    baseline: str = Field(description="A baseline's id.")
    assumptions: dict[str, Any] = Field({}, description="Values for the baseline and the reform alike.")
    changes: dict[str, Any] = Field({}, description="The reform: policy values by parameter name.")
    timed_changes: list[TimedSection] = Field([], max_length=20)
    axes: dict[str, Any] = Field(
        {}, description="Up to three parameters, each with a list of values or `{from, to, step}`."
    )
    settings: Settings = Settings()

    @field_validator("name", mode="before")
    @classmethod
    def _as_typed(cls, given: object) -> object:
        if isinstance(given, float | bool):  # The version 1.10 would come back as 1.1.
            raise ValueError(f"Expected text, not {given}. Put the name in quotes.")
        if isinstance(given, str) and NOT_TEXT.search(given):
            raise ValueError(f"{quoted(given)} holds a character that is not text.")
        return given

    @model_validator(mode="before")
    @classmethod
    def _drop_empty_sections(cls, document: object) -> object:
        """A heading with nothing under it reads as null in YAML."""
        if not isinstance(document, Mapping):
            return document
        return {
            key: value for key, value in document.items() if value is not None or key not in cls.model_fields
        }


ScenarioSource: TypeAlias = Scenario | Mapping[str, Any] | str | os.PathLike[str]


def load_scenario(source: ScenarioSource) -> Scenario:
    """A scenario from a YAML or JSON file, or from a mapping."""
    if isinstance(source, Scenario):
        return source
    return parse_scenario(read_document(Path(source)) if isinstance(source, str | os.PathLike) else source)


def parse_scenario(document: object) -> Scenario:
    """A scenario from a parsed document."""
    if not isinstance(document, Mapping):
        raise InputError.at(message="A scenario is a mapping with at least a name and a baseline.")
    try:
        return Scenario.model_validate(document)
    except ValidationError as error:
        raise InputError(_problem(fault) for fault in error.errors()[:MAX_PROBLEMS]) from None
    except ValueError:  # Python declines to turn the longest integers into text.
        raise InputError.at(message="A number given as a name is too large.") from None


def _problem(fault: ErrorDetails) -> Problem:
    location = tuple(map(str, fault["loc"]))
    match fault["type"]:
        case "extra_forbidden" if location[-1] in _NOT_BUILT:
            return Problem(location, "This version of Lifecourse does not support this field.")
        case "extra_forbidden":
            known = list((Scenario, Settings, TimedSection)[len(location) - 1].model_fields)
            hint = suggestion(location[-1], known) or f" The fields are {', '.join(known)}."
            return Problem(location, f"No field has this name.{hint}")
        case "value_error":
            return Problem(location, str(fault["ctx"]["error"]))
        case "missing":
            return Problem(location, "This field is required.")
        case "int_type":
            return Problem(location, f"Expected a whole number, not {quoted(fault['input'])}.")
        case "list_type":
            return Problem(location, f"Expected a list, not {quoted(fault['input'])}.")
        case "too_long" | "too_short":
            return Problem(location, f"{fault['msg'].replace(' after validation', '')}.")
        case "dict_type" | "model_type":
            return Problem(location, f"Expected names with their values, not {quoted(fault['input'])}.")
    return Problem(location, f"{fault['msg']}, not {quoted(fault['input'])}.")
