"""What a caller can choose."""

from collections.abc import Mapping
from typing import Literal, get_args

from pydantic import BaseModel, ConfigDict, Field, ValidationError, field_validator

from lifecourse.errors import InputError, Problem, quoted
from lifecourse.parameters.parsing import money_doubt

TableName = Literal["amounts", "rates", "budget_constraint", "cliffs"]
TABLES = get_args(TableName)

_TAKEN_BY = {
    "adult": ("rates", "budget_constraint", "cliffs"),
    "hourly_wage": ("budget_constraint", "cliffs"),
    "up_to": ("budget_constraint", "cliffs"),
    "step": ("budget_constraint",),
}


class Options(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)

    table: TableName = "amounts"
    cell: int | None = Field(None, description="Which cell of the scenario, if it has several.")
    adult: int = Field(1, ge=1, le=2, description="Whose earnings vary.")
    hourly_wage: float | None = Field(None, ge=0.01, le=1e6, description="By default, the adult's own.")
    up_to: float | None = Field(None, ge=1, le=1e7, description="The highest yearly earnings.")
    step: float | None = Field(None, ge=0.01, le=1e7, description="By default, a 200th of `up_to`.")

    @field_validator("cell", "adult", "hourly_wage", "up_to", "step", mode="before")
    @classmethod
    def _no_switch(cls, given: object) -> object:
        return str(given) if isinstance(given, bool) else given


def parse_options(given: Mapping[str, object]) -> Options:
    """None leaves an option at its default. One that the table would ignore is refused."""
    for name in ("hourly_wage", "up_to", "step"):
        if doubt := money_doubt(given.get(name)):
            raise InputError.at(name, message=doubt)
    try:
        options = Options.model_validate({name: value for name, value in given.items() if value is not None})
    except ValidationError as error:
        raise InputError(
            Problem((str(fault["loc"][0]),), f"{fault['msg']}, not {quoted(fault['input'])}.")
            for fault in error.errors()
        ) from None
    for name, tables in _TAKEN_BY.items():
        if name in options.model_fields_set and options.table not in tables:
            raise InputError.at(name, message=f"This applies to {', '.join(tables)}, not to {options.table}.")
    return options
