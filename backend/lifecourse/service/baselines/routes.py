"""`/baselines`."""

from typing import Annotated

from fastapi import APIRouter, Depends, HTTPException
from pydantic import Field

from lifecourse.countries import all_baselines, find_baseline
from lifecourse.countries.baseline import About, Baseline, Labels, Note
from lifecourse.errors import InputError
from lifecourse.parameters.definition import Parameter
from lifecourse.reports.evidence import Evidence, recorded_evidence
from lifecourse.service.accounts.callers import Reader

router = APIRouter(prefix="/baselines", tags=["baselines"])


class BaselineDetail(About):
    labels: Labels
    warnings: list[Note] = Field(description="Those that every run on it carries.")
    evidence: Evidence | None = Field(
        description="As `lifecourse replicate` recorded it. Null if it has not."
    )
    not_compared: list[str] = Field(description="What no published figure checks.")


def _named(baseline_id: str) -> Baseline:
    try:
        return find_baseline(baseline_id)
    except InputError as error:
        raise HTTPException(404, str(error)) from None


Named = Annotated[Baseline, Depends(_named)]


@router.get("")
def get_baselines(_: Reader) -> list[About]:
    """List the baselines that a scenario can start from, with their worked examples."""
    return [baseline.about for baseline in all_baselines().values()]


@router.get("/{baseline_id}")
def get_baseline(_: Reader, baseline: Named) -> BaselineDetail:
    """Read what a baseline covers, and how well it matches official data and its paper."""
    values = baseline.registry.values()
    return BaselineDetail(
        **dict(baseline.about),
        labels=baseline.labels(values),
        warnings=list(baseline.warnings(values, values)),
        evidence=recorded_evidence(baseline),
        not_compared=baseline.not_compared,
    )


@router.get("/{baseline_id}/parameters")
def get_parameters(_: Reader, baseline: Named) -> list[Parameter]:
    """List a baseline's parameters, with their units, bounds and sources."""
    return list(baseline.registry)
