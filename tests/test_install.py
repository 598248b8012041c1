"""The built wheel, installed as a user would install it and run far from the checkout."""

import json
import os
import re
import socket
import subprocess
import sys
import time
from pathlib import Path
from urllib.parse import urljoin
from urllib.request import ProxyHandler, build_opener

import pytest

pytestmark = pytest.mark.install

CHECKOUT = Path(__file__).parent.parent
fetch = build_opener(ProxyHandler({})).open


@pytest.fixture(scope="module")
def venv(tmp_path_factory):
    folder = tmp_path_factory.mktemp("installed")
    subprocess.run([sys.executable, "-m", "venv", folder / "venv"], check=True)
    pip = folder / "venv/bin/pip"
    subprocess.run([pip, "wheel", "--quiet", "--no-deps", "--wheel-dir", folder, CHECKOUT], check=True)
    [wheel] = folder.glob("kingpost-*.whl")
    pins = CHECKOUT / "requirements/runtime.txt"
    subprocess.run([pip, "install", "--quiet", "--no-compile", "--constraint", pins, wheel], check=True)
    return folder / "venv"


@pytest.fixture
def templates(venv):
    return sorted(venv.glob("lib/*/site-packages/exercises/library/**/*.yaml"))


@pytest.fixture
def elsewhere(tmp_path):
    """Arguments for a process in an empty folder, with none of the developer's settings."""
    ours = ("DATABASE_URL", "REDIS_URL", "DJANGO_", "KINGPOST_", "PYTHONPATH")
    env = {name: value for name, value in os.environ.items() if not name.startswith(ours)}
    return {"cwd": tmp_path, "env": env | {"KINGPOST_DATA": str(tmp_path / "data")}}


@pytest.fixture
def demo(venv, elsewhere):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    process = subprocess.Popen([venv / "bin/kingpost", "demo", "--port", str(port)], **elsewhere)
    try:
        yield answering(f"http://127.0.0.1:{port}/", process)
    finally:
        process.kill()
        process.wait()


def answering(address, process):
    deadline = time.monotonic() + 120
    while process.poll() is None and time.monotonic() < deadline:
        try:
            with fetch(urljoin(address, "healthz"), timeout=10):
                return address
        except OSError:
            time.sleep(0.2)
    pytest.fail("The demo did not start.")


def test_every_bundled_template_is_installed_and_solves(venv, templates, elsewhere):
    output = subprocess.check_output([venv / "bin/kingpost", "solve", *templates, "--seed", "1", "--json"], **elsewhere)
    solved = [line for line in map(json.loads, output.splitlines()) if line["answers"]]
    assert len(solved) == len(list(CHECKOUT.glob("exercises/library/**/*.yaml"))) > 0


@pytest.mark.parametrize(("name", "start"), [("problem.pdf", b"%PDF"), ("problem.html", b"<!doctype html>")])
def test_a_problem_is_rendered(venv, templates, elsewhere, name, start):
    subprocess.run([venv / "bin/kingpost", "render", templates[0], "--seed", "1", "-o", name], check=True, **elsewhere)
    assert (elsewhere["cwd"] / name).read_bytes().startswith(start)


def test_the_demo_serves_its_sign_in_page_with_its_styles_and_scripts(demo):
    with fetch(demo, timeout=30) as response:
        page = response.read().decode()
    assert 'type="password"' in page
    paths = re.findall(r'<(?:link|script)[^>]* (?:href|src)="(/[^"]+)"', page)
    types = set()
    for path in paths:
        with fetch(urljoin(demo, path), timeout=30) as response:
            types.add(response.headers.get_content_type())
    assert "text/css" in types
    assert "text/html" not in types  # which would be a redirect to the sign-in page
