"""Runs the code in docs/recipes.md."""

import csv
import os
import re
import subprocess
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import httpx
import pytest

from tests.support.accounts import PASSWORD, AccountsServer, bearer
from tests.support.processes import PATIENCE
from tests.support.programs import find_program
from tests.support.scenarios import SINGLE

MANUAL = (Path(__file__).parents[2] / "docs/recipes.md").read_text()


def blocks(language):
    return re.findall(rf"^```{language}\n(.*?)^```", MANUAL, re.DOTALL | re.MULTILINE)


@pytest.fixture(scope="module")
def department(tmp_path_factory):
    with AccountsServer(tmp_path_factory.mktemp("recipes")) as started:
        yield started


@pytest.fixture
def cancelled_run(department):
    """Its last cells are far from being solved when it is cancelled."""
    run_id = department.submit(SINGLE | {"axes": {"prsi.rate": {"from": "1%", "to": "9%", "step": "0.1%"}}})
    department.api.post(f"/runs/{run_id}/cancel").raise_for_status()
    return run_id


@pytest.fixture
def busy(department, monkeypatch):
    """The server, behind a door that answers 429 to the first submission and the first table."""
    to_refuse = ["POST /api/v1/runs ", "/tables/"]

    class Door(BaseHTTPRequestHandler):
        def relay(self):
            body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
            if to_refuse and to_refuse[0] in self.requestline:
                del to_refuse[0]
                answer = httpx.Response(429, headers={"Retry-After": "1"}, json={"detail": "Wait."})
            else:
                headers = {name.lower(): value for name, value in self.headers.items()}
                options = {"headers": headers | {"accept-encoding": "identity"}, "content": body}
                address = department.url + self.path
                answer = httpx.request(self.command, address, **options, timeout=PATIENCE, trust_env=False)
            self.send_response_only(answer.status_code)
            for name, value in answer.headers.multi_items():
                if name != "transfer-encoding":
                    self.send_header(name, value)
            self.end_headers()
            self.wfile.write(answer.content)

        do_GET = do_POST = do_DELETE = relay  # noqa: N815

    with ThreadingHTTPServer(("127.0.0.1", 0), Door) as door:
        threading.Thread(target=door.serve_forever).start()
        monkeypatch.setenv("LIFECOURSE_URL", f"http://127.0.0.1:{door.server_port}")
        monkeypatch.setenv("no_proxy", "*")
        yield
        door.shutdown()
    assert to_refuse == []


def savings(department, run_id):
    return [row["change"] for row in department.table(run_id)["rows"] if row["measure"] == "budget_balance"]


def test_the_curl_recipes(department, busy, cancelled_run, tmp_path):
    for program in ("curl", "jq"):
        find_program(program)
    (download,) = (block for block in blocks("bash") if "headline.csv" in block)
    again = ["mkdir cancelled; cd cancelled", f"id={cancelled_run}", download]
    done = subprocess.run(
        [find_program("bash"), "-euo", "pipefail", "-c", "\n".join([*blocks("bash"), *again])],
        input=f"analyst\n{PASSWORD}\n",
        cwd=tmp_path,
        env=os.environ,
        capture_output=True,
        text=True,
        timeout=PATIENCE,
        check=False,
    )
    assert done.returncode == 0, done.stderr

    (run,) = department.api.get("/runs", params={"q": "Two weekly rates"}).json()["items"]
    rows = csv.DictReader((tmp_path / "headline.csv").read_text("utf-8-sig").splitlines())
    lower, higher = (float(row["change"]) for row in rows if row["measure"] == "budget_balance")
    assert [lower, higher] == savings(department, run["id"])
    assert lower > 0 > higher  # The baseline's rate is 180.
    assert f"{run['id']}\tTwo weekly rates\n" in (tmp_path / "runs.tsv").read_text()
    assert done.stdout.split("\n")[2:4] == ["succeeded", "Correct it, and send it again."]
    assert "did you mean 21%?" in done.stderr
    assert done.stderr.count("The table is not complete.") == 1
    assert not (tmp_path / "cancelled/headline.csv").exists()


def test_the_python_recipes(department, busy, cancelled_run, monkeypatch, capsys):
    monkeypatch.setenv("LIFECOURSE_TOKEN", department.api.headers["Authorization"].removeprefix("Bearer "))
    made = {}
    exec("\n".join(blocks("python")), made)

    assert made["savings"].to_dict() == dict(
        zip([66, 67], savings(department, made["run"]["id"]), strict=True)
    )
    assert made["names"] == ["Two pension ages"]
    assert re.search(r"changes.income_tax.standard_rate .*did you mean 21%\?", capsys.readouterr().out)
    assert list(made["every"]("/runs", limit=1)) == department.api.get("/runs").json()["items"]
    with pytest.raises(RuntimeError, match="have no results"):
        made["read_table"](cancelled_run, "headline")
    assert department.api.get("/me", headers=bearer(made["reader"])).json()["may_write"] is False
    made["session"].close()
