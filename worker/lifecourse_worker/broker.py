"""Celery on Redis. A message carries nothing: it only tells a worker to look at the job table."""

from urllib.parse import urlsplit

from celery import Celery

from lifecourse.analysis.fingerprint import engine_fingerprint
from lifecourse.errors import InputError
from lifecourse.service.jobs import queue, upkeep
from lifecourse.service.store.database import Database

WAKE = "lifecourse.wake"


class Broker:
    def __init__(self, url: str) -> None:
        try:
            parts = urlsplit(url)
            usable = parts.scheme in ("redis", "rediss", "redis+socket") and parts.port != 0
        except ValueError:
            usable = False
        if not usable:
            raise InputError.at("LIFECOURSE_BROKER_URL", message="Expected redis://HOST:PORT/NUMBER.")
        # Each engine has its own queue, so a worker never uses up a message meant for another version.
        self._queue = f"lifecourse.{engine_fingerprint()}"
        self.app = Celery("lifecourse", broker=url, set_as_current=False)
        self.app.conf.update(
            task_default_queue=self._queue,
            task_ignore_result=True,
            task_publish_retry=False,
            worker_prefetch_multiplier=1,
            worker_enable_remote_control=False,
            worker_proc_alive_timeout=60,  # On a busy machine, a child may take long to start.
            broker_connection_retry_on_startup=True,
            broker_connection_max_retries=None,
            broker_transport_options={"socket_connect_timeout": 2, "socket_timeout": 5},
        )

    def ping(self) -> bool:
        with self.app.connection_for_write() as link:
            link.ensure_connection(max_retries=0)
            return bool(link.default_channel.client.ping())

    def top_up(self, database: Database) -> None:
        """Keeps one message waiting for each worker while there are jobs. Lost messages are thus replaced."""
        fingerprint = engine_fingerprint()
        with database.reading() as connection:
            wanted = queue.waiting(
                connection, fingerprint, max(upkeep.live_workers(connection, fingerprint), 1)
            )
        if not wanted:
            return
        with self.app.connection_for_write() as link:
            link.ensure_connection(max_retries=0)
            for _ in range(wanted - link.default_channel.queue_declare(self._queue).message_count):
                self.app.send_task(WAKE, connection=link, ignore_result=True)
