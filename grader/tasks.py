from grader import jobs
from grader.celery import app

app.task(name="sweep")(jobs.sweep)
