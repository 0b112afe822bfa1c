"""All of this feature's routes."""

from fastapi import APIRouter

from lifecourse.service.audit import assurance, history, reproducing, resolved

router = APIRouter()
for _part in (resolved, reproducing, assurance, history):
    router.include_router(_part.router)
