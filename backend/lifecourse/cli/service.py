"""The commands that run the service. They import it late, so that the other commands start quickly."""

import logging
import signal
import socket
import sys
import threading
from contextlib import ExitStack, suppress
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from lifecourse.cli.output import emit
from lifecourse.errors import InputError, quoted

if TYPE_CHECKING:
    from lifecourse.service.settings import ServiceSettings
    from lifecourse.service.store.database import Database

_GRACE_SECONDS = 20  # For requests under way when the server is told to stop.

_log = logging.getLogger(__name__)

DataDir = Annotated[
    Path | None,
    typer.Option(help="The folder for the SQLite database. By default, the user's own data folder."),
]


def serve(
    host: Annotated[str, typer.Option(help="Without accounts, a loopback address.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 picks a free one.")] = 8000,
    data_dir: DataDir = None,
) -> None:
    """Serve the web app and the API. Unless LIFECOURSE_BROKER_URL is set, start local workers too."""
    import uvicorn

    from lifecourse.service.accounts.adoption import refuse_without_sign_in
    from lifecourse.service.app import create_app
    from lifecourse.service.context import Context
    from lifecourse.service.schedules.firing import Timekeeper
    from lifecourse_worker.broker import Broker
    from lifecourse_worker.local import LocalWorkers
    from lifecourse_worker.sweeper import Sweeper

    with ExitStack() as running:
        listener = running.enter_context(_listen(host, port))
        settings, database = _start(data_dir)
        if not settings.accounts:
            refuse_without_sign_in(database)
        broker = Broker(settings.broker_url) if settings.broker_url else None
        if broker:
            chore = partial(broker.top_up, database)
        else:
            chore = partial(running.enter_context(LocalWorkers(settings)).replenish)
        sweeper = running.enter_context(Sweeper(database, settings, chore, Timekeeper(database, settings)))
        app = create_app(Context(database, settings, sweeper.hurry, broker.ping if broker else None))
        config = uvicorn.Config(
            app,
            log_config=None,
            access_log=False,
            proxy_headers=False,
            timeout_graceful_shutdown=_GRACE_SECONDS,
        )
        _log.info("Runs are kept in %s", database)
        address = f"[{host}]" if ":" in host else host
        server, refusals = uvicorn.Server(config), list[InputError]()

        def stop_for_accounts() -> None:
            """With no sign-in, anyone here would read the log and all that the department shares."""
            try:
                refuse_without_sign_in(database)
            except InputError as error:
                refusals.append(error)
                server.should_exit = True

        if not settings.accounts:
            sweeper.add(stop_for_accounts)
        print(f"Lifecourse is at http://{address}:{listener.getsockname()[1]}", flush=True)
        with suppress(KeyboardInterrupt):
            server.run([listener])
        if refusals:
            raise refusals[0]


def worker(
    data_dir: DataDir = None,
    check: Annotated[
        bool, typer.Option("--check", help="Start nothing. Exit with 0 if a worker on this machine is alive.")
    ] = False,
) -> None:
    """Take jobs from the service's database: through Celery if LIFECOURSE_BROKER_URL is set."""
    if check:
        _check_workers(data_dir)
        return
    from lifecourse_worker.broker import Broker
    from lifecourse_worker.celery_worker import run_celery_worker
    from lifecourse_worker.local import LocalWorkers
    from lifecourse_worker.sweeper import Sweeper

    settings, database = _start(data_dir)
    processes, threads = settings.share_cores()
    if not processes:
        raise InputError.at("LIFECOURSE_WORKERS", message="Must be at least 1 for this command.")
    broker = Broker(settings.broker_url) if settings.broker_url else None
    _log.info("Taking jobs from %s (workers: %s, threads each: %s)", database, processes, threads)
    if broker:
        database.close()  # A forked child must not inherit a connection.
        run_celery_worker(settings, broker)
        return
    with (
        LocalWorkers(settings) as pool,
        Sweeper(database, settings, pool.replenish),
        suppress(KeyboardInterrupt),
    ):
        threading.Event().wait()


def _check_workers(data_dir: Path | None) -> None:
    from lifecourse.analysis.fingerprint import engine_fingerprint
    from lifecourse.service.jobs.upkeep import live_workers
    from lifecourse.service.settings import load_settings
    from lifecourse.service.store.database import Database

    try:
        database = Database.open(load_settings(data_dir), create=False)
        with database.maintaining() as opened, opened.reading() as connection:
            count = live_workers(connection, engine_fingerprint(), here=True)
    except InputError as error:  # Docker keeps the status 2 for itself.
        emit(str(error))
        raise typer.Exit(1) from None
    emit(f"Live workers on this machine: {count}")
    raise typer.Exit(0 if count else 1)


def migrate(data_dir: DataDir = None) -> None:
    """Create the database, or bring it to this version's schema. Serve and worker do so too."""
    _, database = _start(data_dir)
    emit(f"The database {database} is up to date.")


def _start(data_dir: Path | None) -> tuple["ServiceSettings", "Database"]:
    from lifecourse.service.settings import load_settings
    from lifecourse.service.store import migrations
    from lifecourse.service.store.database import Database
    from lifecourse_worker.process import prepare_process

    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))  # Unwinds, so that workers hand back their jobs.
    settings = load_settings(data_dir)
    prepare_process(settings)
    database = Database.open(settings)
    migrations.migrate(database)
    return settings, database


def _listen(host: str, port: int) -> socket.socket:
    from lifecourse.service.accounts.settings import is_loopback
    from lifecourse.service.settings import load_settings

    if not is_loopback(host) and not load_settings().accounts:
        raise InputError.at(
            "--host",
            message=f"Without sign-in, Lifecourse serves only this machine, and not {quoted(host)}. "
            "Use a loopback address such as 127.0.0.1, or set LIFECOURSE_ACCOUNTS=true.",
        )
    try:
        listener = socket.create_server(
            (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET
        )
    except OSError as error:
        reason = str(error.strerror).partition(" (while")[0]
        raise InputError.at("--port", message=f"Cannot listen on port {port} of {host}: {reason}.") from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
