"""Lifecourse as users install it, away from the checkout. `make test-install` runs these."""

import re
import subprocess
import sys
from pathlib import Path

import httpx
import pytest

from tests.support.processes import Server, lifecourse

pytestmark = pytest.mark.install

CHECKOUT = Path(__file__).parent.parent.parent
UV = Path(sys.executable).with_name("uv")


def uv(*arguments, folder):
    result = subprocess.run([UV, *arguments], cwd=folder, capture_output=True, text=True, check=False)
    assert result.returncode == 0, result.stderr


def wheel(folder):
    """Built by way of the source distribution, so that both are complete."""
    uv("build", "--out-dir", folder, CHECKOUT, folder=folder)
    (built,) = folder.glob("*.whl")
    return built


def repository(_):
    return f"git+{CHECKOUT.as_uri()}"


@pytest.mark.parametrize("source", [wheel, repository])
def test_a_new_environment_serves_the_app_and_runs_the_papers_grid(source, tmp_path):
    uv("venv", "--python", sys.executable, "environment", folder=tmp_path)
    python, program = (tmp_path / "environment" / "bin" / name for name in ("python", "lifecourse"))
    pins = CHECKOUT / "constraints.txt"
    uv("pip", "install", "--python", python, "--constraint", pins, source(tmp_path), folder=tmp_path)
    assert "ie-2005" in lifecourse("baselines", program=program).stdout

    with Server(tmp_path / "data", program) as server:
        page = httpx.get(f"{server.url}/runs/any", trust_env=False).text
        script = httpx.get(server.url + re.search(r'src="(/assets/[^"]+\.js)"', page)[1], trust_env=False)
        assert "javascript" in script.raise_for_status().headers["Content-Type"]

        about = server.api.get("/baselines/ie-2005").json()
        assert about["evidence"]["replication"]["tables"]
        run_id = server.submit(about["examples"][0]["scenario"])
        assert server.finished(run_id)["progress"]["succeeded"] == 16
        budget = [row["change"] for row in server.table(run_id)["rows"] if row["measure"] == "budget_balance"]
        assert budget[3] > budget[0] > 0 > budget[12]
