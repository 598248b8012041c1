"""The whole site in one process: a web server, a Celery worker for each queue, and the sweep."""

import contextlib
import logging
import os
import signal
import socket
import threading
from argparse import ArgumentParser
from typing import Any

import waitress
from celery.worker import state
from django.conf import settings
from django.core.management import BaseCommand, CommandError
from django.core.wsgi import get_wsgi_application
from django.db import DatabaseError, close_old_connections

from grader import jobs
from grader.celery import make_app
from grader.installation import prepare_database

logger = logging.getLogger(__name__)

HOST = "127.0.0.1"


class EmbeddedCommand(BaseCommand):
    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--port", type=int, default=8000, help="the port on 127.0.0.1 (default: 8000)")

    def welcome(self, address: str) -> list[str]:
        """Gets the accounts ready, and says how to sign in."""
        raise NotImplementedError

    def handle(self, *args: Any, **options: Any) -> None:
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, signal.default_int_handler)
        with contextlib.suppress(KeyboardInterrupt):
            self.serve(listen(options["port"]))
        self.stdout.write("Stopped.")

    def serve(self, listener: socket.socket) -> None:
        address = f"http://{HOST}:{listener.getsockname()[1]}"
        prepare_database()
        jobs.resume()
        welcome = self.welcome(settings.SITE_URL or address)
        server = waitress.create_server(
            get_wsgi_application(), sockets=[listener], threads=8, connection_limit=1000, asyncore_use_poll=True
        )
        stopping = threading.Event()
        # Built here, in turn: Celery skips finding tasks while another thread is at it.
        workers = [make_worker(queue) for queue in settings.CELERY_TASK_QUEUES]
        threads = [threading.Thread(target=worker.start, daemon=True) for worker in workers]
        threads.append(threading.Thread(target=keep_sweeping, args=[stopping], daemon=True))
        for thread in threads:
            thread.start()
        data = "the database that DATABASE_URL names" if settings.DATABASE_URL else settings.DATA_DIR
        lines = [f"Kingpost is at {address}/", "", *welcome, "", f"Data is kept in {data}. Press Ctrl-C to stop."]
        self.stdout.write("\n".join(lines))
        self.stdout.flush()
        server.run()  # until interrupted
        stopping.set()
        state.should_stop = 0  # Celery's way to ask its workers to finish the task in hand, and leave with this code
        for thread in threads:
            thread.join(timeout=1)  # a task that takes longer is still owed, and runs at the next start


def listen(port: int) -> socket.socket:
    try:
        return socket.create_server((HOST, port), backlog=1024)
    except OverflowError:
        raise CommandError(f"{port} is not a port: choose one from 1 to 65535.") from None
    except OSError as error:
        reason = os.strerror(error.errno or 0).lower()
        raise CommandError(
            f"Cannot use port {port}: {reason}. Choose another with --port N (or make demo PORT=N)."
        ) from None


def make_worker(queue: str) -> Any:
    # An application to each worker, since the choice of queues is kept on the application.
    return make_app().WorkController(
        hostname=f"{queue}@embedded",
        queues=[queue],
        pool="solo",
        concurrency=1,
        without_heartbeat=True,
        without_mingle=True,
        without_gossip=True,
    )


def keep_sweeping(stopping: threading.Event) -> None:
    while not stopping.is_set():
        try:
            jobs.sweep()
        except DatabaseError:
            logger.exception("The sweep failed, and will run again")
        close_old_connections()
        stopping.wait(settings.SWEEP_SECONDS)
