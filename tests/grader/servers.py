"""Real servers on loopback, started by a test and stopped by their process ids."""

import contextlib
import http.cookiejar
import os
import re
import shutil
import signal
import socket
import subprocess
import sys
import time
import urllib.error
import urllib.parse
import urllib.request
from pathlib import Path

import pytest
from django.conf import settings
from django.db import connection

ROOT = Path(__file__).parents[2]


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def eventually(condition, seconds=90):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "gave up waiting"
        time.sleep(0.05)
    return result


class Process:
    def __init__(self, command, folder, **environment):
        self.log = folder / f"process-{time.monotonic_ns()}.log"
        inherited = {name: value for name, value in os.environ.items() if name not in ("DATABASE_URL", "REDIS_URL")}
        environment = inherited | {"DJANGO_SETTINGS_MODULE": "grader.settings", "PYTHONPATH": str(ROOT)} | environment
        with self.log.open("w") as log:
            self.child = subprocess.Popen(
                command, cwd=folder, env=environment, stdout=log, stderr=subprocess.STDOUT, start_new_session=True
            )

    @property
    def output(self):
        return self.log.read_text()

    def wait_until(self, condition):
        eventually(lambda: condition() or self.child.poll() is not None)
        assert condition(), self.output
        return self

    def kill(self):
        """With its children, and with no chance to tidy up."""
        if self.child.returncode is None:
            os.killpg(self.child.pid, signal.SIGKILL)
            self.child.wait()


class Cluster:
    """The distributed site, on this test's PostgreSQL database and a Redis of its own."""

    def __init__(self, folder):
        self.folder, self.processes = folder, []
        self.redis_port, self.web_port = free_port(), free_port()
        self.url = f"http://127.0.0.1:{self.web_port}"
        database = urllib.parse.urlsplit(settings.DATABASE_URL)._replace(path=connection.settings_dict["NAME"])
        self.environment = {
            "DATABASE_URL": database.geturl(),
            "REDIS_URL": f"redis://127.0.0.1:{self.redis_port}/0",
            "KINGPOST_SECRET_KEY": settings.SECRET_KEY,
            "KINGPOST_SWEEP_SECONDS": "0.5",
        }

    def start(self, *command):
        self.processes.append(Process(command, self.folder, **self.environment))
        return self.processes[-1]

    def redis(self):
        server = self.start("redis-server", "--bind", "127.0.0.1", "--port", str(self.redis_port), "--save", "")
        return server.wait_until(lambda: is_listening(self.redis_port))

    def web(self):
        server = self.start(
            sys.executable, "-m", "gunicorn", "grader.wsgi", "--bind", f"127.0.0.1:{self.web_port}", "--threads", "4"
        )
        return server.wait_until(lambda: is_listening(self.web_port))

    def worker(self, queues="marking,opening,bulk"):
        return self.start(sys.executable, "-m", "celery", "-A", "grader", "worker", "-Q", queues, "-c", "1")

    def beat(self):
        return self.start(sys.executable, "-m", "celery", "-A", "grader", "beat")


@contextlib.contextmanager
def running_cluster(folder):
    if connection.vendor != "postgresql":
        pytest.skip("needs PostgreSQL: set DATABASE_URL")
    if not shutil.which("redis-server"):
        pytest.skip("needs redis-server on the PATH")
    cluster = Cluster(folder)
    try:
        yield cluster
    finally:
        for process in cluster.processes:
            process.kill()
            print(process.child.args, process.output)  # shown if the test fails


class Visitor:
    """A browser with cookies and no JavaScript."""

    def __init__(self, address):
        self.address = address
        cookies = urllib.request.HTTPCookieProcessor(http.cookiejar.CookieJar())
        self.opener = urllib.request.build_opener(cookies, urllib.request.ProxyHandler({}))

    def get(self, path, data=None):
        try:
            response = self.opener.open(self.address + path, data, timeout=60)
        except urllib.error.HTTPError as error:
            response = error
        with response:
            self.status = response.status
            return response.read().decode()

    def post(self, path, **fields):
        """Fills in the form on the page at `path`."""
        hidden = dict(re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', self.get(path)))
        return self.get(path, urllib.parse.urlencode(hidden | fields).encode())

    def sign_in(self, login, password):
        return self.post("/sign-in/", username=login, password=password)
