"""Serving the built web app."""

from pathlib import Path

from starlette.exceptions import HTTPException
from starlette.responses import FileResponse, RedirectResponse
from starlette.staticfiles import StaticFiles
from starlette.types import Receive, Scope, Send


class WebApp:
    """Answers what no route does. A path that names no file is a page of the app, so deep links open."""

    def __init__(self, folder: Path) -> None:
        self._index = folder / "index.html"
        self._files = StaticFiles(directory=folder, check_dir=False)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        path = scope["path"]
        if f"{path}/".startswith("/api/") or scope.get("method") not in ("GET", "HEAD"):
            raise HTTPException(404, "No route has this path. /openapi.json lists them.")
        if path.rstrip("/") == "/docs":  # Where users of FastAPI look.
            await RedirectResponse("/api-docs")(scope, receive, send)
        elif not self._index.is_file():
            raise HTTPException(404, "The web app is not built. Run make install.")
        elif Path(path).suffix:
            await self._files(scope, receive, send)
        else:  # After an upgrade, a cached page would ask for scripts that are gone.
            await FileResponse(self._index, headers={"Cache-Control": "no-cache"})(scope, receive, send)
