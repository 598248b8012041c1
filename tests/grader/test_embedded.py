"""`kingpost demo` and `kingpost serve`, as processes."""

import contextlib
import re
import signal
import socket
import sqlite3
import sys

import pytest

from tests.grader.servers import ROOT, Process, Visitor, eventually, free_port


@pytest.fixture
def start(tmp_path):
    started = []

    def start(command, port=None, **environment):
        line = [sys.executable, ROOT / "manage.py", command, "--port", str(port or free_port())]
        started.append(Process(line, tmp_path, KINGPOST_DATA=str(tmp_path / "data"), **environment))
        return started[-1]

    yield start
    for process in started:
        process.kill()


def visit(site):
    site.wait_until(lambda: "Ctrl-C" in site.output)
    return Visitor(re.search(r"http://127\.0\.0\.1:\d+", site.output)[0])


def password(site):
    return re.search(r"student1 +password: (\w+)", site.output)[1]


def stop(site, how):
    site.child.send_signal(how)
    assert site.child.wait(timeout=60) == 0
    assert site.output.endswith("Press Ctrl-C to stop.\nStopped.\n")


def test_the_demo_marks_keeps_its_data_and_finishes_pending_work_after_a_crash(start, tmp_path):
    demo = start("demo", DATABASE_URL=f"sqlite:///{tmp_path}/real.sqlite3")
    student = visit(demo)
    assert "sample data" in student.sign_in("student1", password(demo))
    assert ".masthead" in student.get("/static/kingpost/site.css")
    eventually(lambda: "<svg" in student.get("/problems/1/"))
    page = student.get("/problems/1/")
    path, box = re.search(r'hx-post="(.+?)"', page)[1], re.search(r'name="(answer-.+?)"', page)[1]
    student.post(path, **{box: "123456"})
    eventually(lambda: ">Incorrect<" in student.get(path))
    demo.kill()

    with contextlib.closing(sqlite3.connect(tmp_path / "data/demo/kingpost.sqlite3")) as database, database:
        assert database.execute("PRAGMA journal_mode").fetchone() == ("wal",)
        database.execute(
            "UPDATE grading_submission SET state='pending', claimed_until='2999-01-01', resend_at='2999-01-01'"
        )
        database.execute("UPDATE grading_answer SET outcome=''")
    again = start("demo")
    student.address = visit(again).address  # still signed in, so the secret key was kept
    eventually(lambda: ">Incorrect<" in student.get(path))
    assert password(again) == password(demo)
    assert not (tmp_path / "real.sqlite3").exists()
    assert (tmp_path / "data/demo/secret-key").stat().st_mode & 0o077 == 0
    stop(again, signal.SIGINT)


def test_serve_starts_empty_and_prints_a_link_to_the_first_account(start, tmp_path):
    site = start("serve")
    head = visit(site)
    link = re.search(r"/first-account/\w+/", site.output)[0]
    assert "No courses yet" in head.post(link, name="Head", login="head", password="three hinged arch")
    assert "/bank/versions/" in head.get("/bank/")
    assert [folder.name for folder in (tmp_path / "data").iterdir()] == ["site"]
    stop(site, signal.SIGTERM)


def test_a_taken_port_gets_a_plain_message(start):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        site = start("demo", port=taken.getsockname()[1])
        assert site.child.wait(timeout=60) == 1
    assert "already in use. Choose another with --port" in site.output
    assert "Traceback" not in site.output


def test_a_separate_web_server_refuses_to_start_with_no_way_to_reach_a_worker(tmp_path):
    web = Process([sys.executable, "-c", "import grader.wsgi"], tmp_path)
    assert web.child.wait(timeout=60) == 1
    assert "Without REDIS_URL" in web.output


@pytest.mark.parametrize(("chosen", "used"), [("", "1"), ("os.environ[name] = '4'", "4")])
def test_numpy_gets_one_thread_unless_told_otherwise(tmp_path, chosen, used):
    lines = ["import os, sys", "name = 'OPENBLAS_NUM_THREADS'", "os.environ.pop(name, None)", chosen, "import grader"]
    process = Process(
        [sys.executable, "-c", "\n".join([*lines, "print(os.environ[name], 'numpy' in sys.modules)"])], tmp_path
    )
    process.child.wait(timeout=60)
    assert process.output == f"{used} False\n"
