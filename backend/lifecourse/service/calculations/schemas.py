"""A calculation as the API takes and shows it."""

from typing import Any

from pydantic import BaseModel, Field

from lifecourse.calculator.calculation import Heading
from lifecourse.calculator.inputs import Input
from lifecourse.calculator.options import Options


class CalculationRequest(Options):
    baseline: str | None = Field(None, description="A baseline's id. By default, the scenario's.")
    families: list[dict[str, Any]] = Field(description="Each has the columns of a families file as its keys.")
    scenario: dict[str, Any] | None = Field(None, description="A scenario. It needs no name or baseline.")


class CalculationDocument(Heading):
    columns: list[str]
    rows: list[dict[str, str | float | None]]


class FamilyForm(BaseModel):
    inputs: list[Input] = Field(description="Those that this baseline's rules use.")
    parameters: list[str] = Field(description="The policy parameters that can move a family's amounts.")
