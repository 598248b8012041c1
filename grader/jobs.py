"""Work that the database owes. A message only says which row to look at, so it may be lost or repeated."""

import logging
from datetime import datetime, timedelta
from typing import Any, ClassVar

from django.conf import settings
from django.db import models, transaction
from django.db.models import F, Min, Q
from django.utils import timezone
from django.utils.translation import gettext as _
from kombu.exceptions import OperationalError
from redis import RedisError

from grader.celery import app

logger = logging.getLogger(__name__)

MARKING = "marking"
OPENING = "opening"  # variants that a student is waiting for; a draw can be slow, so it never holds up a mark
BULK = "bulk"
MAX_TRIES = 3
SWEEP_BATCH = 1000


class State(models.TextChoices):
    PENDING = "pending"
    DONE = "done"
    FAILED = "failed"


def send(task: str, row_id: int, queue: str) -> bool:
    """False if the broker is down, which is no error: the sweep will send it."""
    try:
        app.send_task(task, args=[row_id], queue=queue, retry=False, ignore_result=True)
    except (OperationalError, RedisError, OSError) as error:
        logger.warning("Could not queue %s %s; it waits for the sweep: %s", task, row_id, error)
        return False
    return True


def send_on_commit(task: str, row_id: int, queue: str) -> None:
    transaction.on_commit(lambda: send(task, row_id, queue), robust=True)


def after_one_sweep() -> datetime:
    return timezone.now() + timedelta(seconds=settings.SWEEP_SECONDS)


class Job(models.Model):
    task: ClassVar[str]
    queue: ClassVar[str]
    claim_lasts: ClassVar[timedelta]  # longer than the task's time limit
    stalled_after: ClassVar[timedelta]  # a row that has waited longer fails the health check

    state = models.CharField(max_length=10, choices=State, default=State.PENDING)
    owed_since = models.DateTimeField(default=timezone.now)
    resend_at = models.DateTimeField(default=after_one_sweep)
    claimed_until = models.DateTimeField(null=True)
    tries = models.PositiveSmallIntegerField(default=0)
    failure = models.TextField(blank=True)  # for staff only: it may quote a key

    class Meta:
        abstract = True

    @classmethod
    def pending(cls) -> models.QuerySet[Any]:
        return cls._default_manager.filter(state=State.PENDING)

    @classmethod
    def claim(cls, row_id: int) -> bool:
        """Takes the row for a while, unless it is finished or taken. Gives up on one that keeps killing workers."""
        now = timezone.now()
        free = cls.pending().filter(Q(claimed_until=None) | Q(claimed_until__lte=now), pk=row_id)
        until = now + cls.claim_lasts
        if free.filter(tries__lt=MAX_TRIES).update(tries=F("tries") + 1, claimed_until=until, resend_at=until):
            return True
        free.filter(tries__gte=MAX_TRIES).update(
            state=State.FAILED, failure=_("The worker stopped on each of %d tries.") % MAX_TRIES
        )
        return False

    @classmethod
    def finish(cls, row_id: int, **results: Any) -> bool:
        """True for the first worker to finish, and for no other."""
        return bool(cls.pending().filter(pk=row_id).update(state=State.DONE, **results))

    @classmethod
    def fail(cls, row_id: int, reason: str) -> None:
        cls.pending().filter(pk=row_id).update(state=State.FAILED, failure=reason)

    @classmethod
    def reopen(cls, **which: Any) -> int:
        """Makes failed rows pending again."""
        return cls._default_manager.filter(state=State.FAILED, **which).update(
            state=State.PENDING,
            owed_since=timezone.now(),
            resend_at=after_one_sweep(),
            claimed_until=None,
            tries=0,
            failure="",
        )

    @classmethod
    def resend_overdue(cls) -> None:
        now = timezone.now()
        overdue = cls.pending().filter(resend_at__lte=now).order_by("resend_at").values_list("pk", flat=True)
        sent = []
        for row_id in overdue[:SWEEP_BATCH]:
            if not send(cls.task, row_id, cls.queue):
                break
            sent.append(row_id)
        # A long queue is not a lost one, so wait a few sweeps before sending these yet again.
        cls.pending().filter(pk__in=sent).update(resend_at=now + timedelta(seconds=6 * settings.SWEEP_SECONDS))

    @classmethod
    def longest_wait(cls, now: datetime) -> timedelta:
        oldest: datetime | None = cls.pending().aggregate(oldest=Min("owed_since"))["oldest"]
        return max(now - (oldest or now), timedelta(0))


def kinds() -> list[type[Job]]:
    return Job.__subclasses__()


def sweep() -> None:
    """Sends again whatever is still owed."""
    for kind in kinds():
        kind.resend_overdue()


def resume() -> None:
    """After a restart of the embedded site, whose queue and claims died with it, everything owed is due now."""
    for kind in kinds():
        kind.pending().update(claimed_until=None, resend_at=timezone.now())
