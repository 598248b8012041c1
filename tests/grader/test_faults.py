"""Real workers, with PostgreSQL and a Redis of the test's own, and things taken away from them."""

from django.db import connection, transaction
from django.utils import timezone

from grader.grading.models import Answer, Grade, Submission
from tests.grader.cast import left, score, send
from tests.grader.servers import Visitor, eventually


def all_marked():
    return not Submission.pending().exists()


def test_an_answer_sent_while_redis_is_down_is_marked_after_it_restarts_empty(cluster, cast, variant):
    cast.student.set_password("three hinged arch")
    cast.student.save()
    redis = cluster.redis()
    cluster.worker("marking"), cluster.beat(), cluster.web()
    visitor, path = Visitor(cluster.url), f"/variants/{variant.pk}/"
    visitor.sign_in("student", "three hinged arch")
    visitor.post(path, **{"answer-Ay": "20"})
    eventually(all_marked)

    redis.kill()
    assert "Saved. Marking" in visitor.post(path, **{"answer-Ay": "20", "answer-Cy": "10"})
    assert score(variant) == 1

    cluster.redis()
    eventually(all_marked)
    assert (score(variant), Answer.objects.count()) == (3, 2)


def someone_waits_for_our_lock():
    with connection.cursor() as cursor:
        cursor.execute("SELECT 1 FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY(pg_blocking_pids(pid))")
        return cursor.fetchone()


def test_a_worker_killed_while_marking_leaves_one_mark(cluster, variant):
    submission = send(variant, Ay="20", Cy="1").submission  # its message is lost, so the sweep must find it
    cluster.redis()
    with transaction.atomic():
        Grade.objects.select_for_update().get()  # holds the worker just before it saves the marks
        worker = cluster.worker()
        cluster.beat()
        eventually(someone_waits_for_our_lock)
        worker.kill()
    submission.refresh_from_db()
    assert (submission.state, submission.tries, score(variant)) == ("pending", 1, 0)

    Submission.objects.update(claimed_until=timezone.now(), resend_at=timezone.now())  # as a minute later
    cluster.worker()
    eventually(all_marked)
    assert [answer.outcome for answer in Answer.objects.all()] == ["correct", "incorrect"]
    assert (score(variant), left(variant, "Cy")) == (1, 1)
