"""`/baselines`."""

from fastapi import APIRouter, HTTPException

from lifecourse.countries import all_baselines, find_baseline
from lifecourse.countries.baseline import About
from lifecourse.errors import InputError
from lifecourse.parameters.definition import Parameter

router = APIRouter(prefix="/baselines", tags=["baselines"])


@router.get("")
def get_baselines() -> list[About]:
    """List the baselines that a scenario can start from, with their worked examples."""
    return [baseline.about for baseline in all_baselines().values()]


@router.get("/{baseline_id}/parameters")
def get_parameters(baseline_id: str) -> list[Parameter]:
    """List a baseline's parameters, with their units, bounds and sources."""
    try:
        return list(find_baseline(baseline_id).registry)
    except InputError as error:
        raise HTTPException(404, str(error)) from None
