import pytest

from grader.celery import app
from tests.grader.cast import Cast, browser_of
from tests.grader.servers import running_cluster


@pytest.fixture
def cast(db):
    return Cast.create()


@pytest.fixture
def variant(cast):
    return cast.variant()


@pytest.fixture
def staff(cast):
    return browser_of(cast.instructor)


@pytest.fixture
def student(cast):
    return browser_of(cast.student)


@pytest.fixture
def queued():
    """Takes the (task, row id) of each message that is waiting in a queue."""

    def take(queue):
        found = []
        with app.connection_for_read() as broker:
            broker.default_channel.queue_declare(queue)
            while message := broker.default_channel.basic_get(queue, no_ack=True):
                found.append((message.headers["task"], *message.payload[0]))
        return found

    take("marking"), take("opening"), take("bulk")
    return take


@pytest.fixture
def cluster(transactional_db, tmp_path):
    with running_cluster(tmp_path) as servers:
        yield servers
