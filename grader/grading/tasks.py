from grader.celery import app
from grader.grading import actions

# A new choice of redundants is marked, drawn and keyed, and in symbols each may take 20 s.
app.task(name="mark_submission", soft_time_limit=75, time_limit=85)(actions.mark_submission)
