import shutil

import pytest
from django.db import connections
from playwright.sync_api import expect, sync_playwright

from tests.grader.servers import running_cluster

expect.set_options(timeout=60_000)


@pytest.fixture
def site(transactional_db, tmp_path):
    """gunicorn, a Celery worker, PostgreSQL and Redis. There is no sweep, so every message must arrive."""
    with running_cluster(tmp_path) as cluster:
        cluster.redis(), cluster.worker(), cluster.web()
        yield cluster


@pytest.fixture
def new_page(site, monkeypatch):
    """Opens a browser of its own for each person, and fails on any script error, policy breach or outside request."""
    names = ("chromium", "chromium-browser", "google-chrome")
    executable = next(filter(None, map(shutil.which, names)), None) or pytest.skip("needs Chromium on the PATH")
    monkeypatch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")  # Playwright keeps an event loop in this thread
    faults = []
    with sync_playwright() as playwright, playwright.chromium.launch(executable_path=executable) as browser:

        def new_page(**options):
            page = browser.new_context(base_url=site.url, **options).new_page()
            page.on("pageerror", lambda error: faults.append(error))
            page.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
            page.on("request", lambda request: request.url.startswith(site.url) or faults.append(request.url))
            return page

        yield new_page
        connections.close_all()  # under an event loop, Django opens connections of its own
    assert faults == []
