"""docker-compose.yml without a container engine: its commands, variables and health checks as processes."""

import os
import re
import secrets
import shutil
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

import httpx
import psycopg
import pytest
import yaml

from tests.support.processes import LIFECOURSE, PATIENCE, Background, environment, free_port, wait_for
from tests.support.programs import find_program
from tests.support.scenarios import CHEAPEST
from tests.support.stores import PostgreSQL

ROOT = Path(__file__).parents[2]
COMPOSE = (ROOT / "docker-compose.yml").read_text()
VARIABLE = re.compile(r"\$\{(\w+):([?-])([^}]*)\}")
GIVEN = {
    "POSTGRES_PASSWORD": f"{secrets.token_hex(8)}@/",
    "REDIS_PASSWORD": secrets.token_hex(8),
    "LIFECOURSE_PUBLIC_URL": "https://lifecourse.example",
}


def services(text=COMPOSE):
    filled = VARIABLE.sub(lambda found: GIVEN[found[1]] if found[2] == "?" else found[3], text)
    return yaml.safe_load(filled)["services"]


def test_no_secret_has_a_default_and_only_the_api_is_published():
    variables = {(name, manner) for name, manner, _ in VARIABLE.findall(COMPOSE)}
    assert {name for name, manner in variables if manner == "?"} == set(GIVEN)
    assert not {name for name, manner in variables if manner == "-"} & set(GIVEN)
    example = re.findall(r"^(\w+)=(.*)", (ROOT / ".env.example").read_text(), re.MULTILINE)
    assert dict(example) == {name: "" for name, _ in variables}
    published = {name: service["ports"] for name, service in services().items() if "ports" in service}
    assert published == {"api": ["127.0.0.1:8000:8000"]}


def test_the_image_is_not_root_and_may_write_its_cache():
    last_stage = (ROOT / "Dockerfile").read_text().rpartition("FROM ")[2]
    uid = re.search(r"useradd --uid ([1-9]\d+)", last_stage)[1]
    assert re.findall(r"^USER (\d+)", last_stage, re.MULTILINE) == [uid]
    cache = re.search(r"LIFECOURSE_CACHE_DIR=(\S+)", last_stage)[1]
    assert re.search(rf"install -d -o lifecourse .* {cache}", last_stage)
    assert services()["worker"]["volumes"] == [f"engine:{cache}"]


@pytest.mark.parametrize("blank", [None, *GIVEN])
def test_compose_accepts_the_file_once_each_required_variable_is_set(tmp_path, blank):
    shutil.copy(ROOT / "docker-compose.yml", tmp_path)
    example = (ROOT / ".env.example").read_text()
    for name in GIVEN.keys() - {blank}:
        example = example.replace(f"{name}=", f"{name}={GIVEN[name]}")
    (tmp_path / ".env").write_text(example)
    command = [find_program("docker-compose"), "config", "-q"]
    result = subprocess.run(command, cwd=tmp_path, env=environment(), capture_output=True, text=True)
    assert (result.returncode == 0) == (blank is None), result.stderr
    assert blank is None or f"Set {blank} in .env" in result.stderr


class Deployment(ExitStack):
    """Each service of the file, with a loopback port in place of its host's name and its own port."""

    def __init__(self, folder):
        super().__init__()
        self._folder = folder
        tools = {Path(find_program(name)).parent for name in ("pg_isready", "redis-cli")}
        self._path = os.pathsep.join(map(str, [Path(sys.executable).parent, *tools, os.environ["PATH"]]))

    def start_stores(self):
        database = services()["database"]
        given = database["environment"]
        postgresql = PostgreSQL(*database["command"][1:], password=given["POSTGRES_PASSWORD"])
        self.enter_context(postgresql)
        server = {"host": "127.0.0.1", "port": postgresql.port, "dbname": "postgres", "autocommit": True}
        with psycopg.connect(
            **server, user=given["POSTGRES_USER"], password=given["POSTGRES_PASSWORD"]
        ) as link:
            link.execute(f"CREATE DATABASE {given['POSTGRES_DB']}")  # As the image does.

        self.ports = {"5432": postgresql.port, "6379": free_port(), "8000": free_port()}
        local = re.sub(r"(?<=@)(database|broker)(?=:)|0\.0\.0\.0", "127.0.0.1", COMPOSE)
        self.services = services(re.sub("|".join(self.ports), lambda port: str(self.ports[port[0]]), local))
        assert not self.is_healthy("broker")
        command = [*self.services["broker"]["command"], "--bind", "127.0.0.1", "--port", self.ports["6379"]]
        self.enter_context(Background(command, **self._options("broker")))

    def _options(self, name):
        variables = environment() | self.services[name]["environment"] | {"PATH": self._path}
        return {"env": variables, "cwd": self._folder}

    def start(self, name):
        return self.enter_context(
            Background([LIFECOURSE, *self.services[name]["command"]], **self._options(name))
        )

    def run(self, name, *arguments, **more):
        """As `docker compose run NAME ARGUMENTS` does."""
        command = [LIFECOURSE, *(arguments or self.services[name]["command"])]
        result = subprocess.run(command, capture_output=True, text=True, **self._options(name), **more)
        assert result.returncode == 0, result.stderr
        return result.stdout.strip()

    def is_healthy(self, name):
        manner, *command = self.services[name]["healthcheck"]["test"]
        options = self._options(name) | {"shell": manner == "CMD-SHELL", "timeout": PATIENCE}
        return subprocess.run(command, capture_output=True, **options).returncode == 0

    def wait_until_healthy(self, *names):
        for name in names:
            wait_for(lambda name=name: self.is_healthy(name), f"the health check of {name}")


@pytest.mark.slow
def test_the_services_start_in_order_and_cost_a_reform(tmp_path):
    with Deployment(tmp_path) as deployment:
        deployment.start_stores()
        deployment.wait_until_healthy("database", "broker")
        deployment.run("migrate")
        assert not any(map(deployment.is_healthy, ("api", "worker")))
        started = [deployment.start(name) for name in ("api", "worker")]
        deployment.wait_until_healthy("api", "worker")

        deployment.run("api", "users", "add", "admin", "--role", "admin", input=secrets.token_hex(16))
        deployment.run("api", "users", "add", "prometheus", "--role", "viewer", "--no-password")
        admin, scraper = (
            {"Authorization": f"Bearer {deployment.run('api', 'tokens', 'add', *arguments)}"}
            for arguments in (("admin", "--name", "test"), ("prometheus", "--name", "metrics", "--read-only"))
        )
        address = f"http://127.0.0.1:{deployment.ports['8000']}/api/v1"
        api = deployment.enter_context(httpx.Client(base_url=address, timeout=60, trust_env=False))
        wait_for(lambda: api.get("/ready").status_code == 200, "readiness")
        assert api.get("/runs").status_code == api.get("/metrics").status_code == 401
        api.post("/runs", json=CHEAPEST, headers=admin).raise_for_status()
        done = 'lifecourse_job_attempts_total{kind="cell",outcome="succeeded"} 1.0'
        wait_for(lambda: done in api.get("/metrics", headers=scraper).text, "the cell to be counted")
        assert "(runs: 1, cells: 1)" in deployment.run("migrate", "backup", "backup.zip")

        for process in started:
            process.process.terminate()
            assert process.process.wait() == 0
            for secret in (*list(GIVEN.values())[:2], admin["Authorization"].split()[1]):
                assert secret not in process.output
        assert not any(map(deployment.is_healthy, ("api", "worker")))
