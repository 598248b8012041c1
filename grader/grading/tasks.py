from grader.celery import app
from grader.grading import actions

app.task(name="mark_submission")(actions.mark_submission)
