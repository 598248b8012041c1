from grader.assignments import actions
from grader.celery import app

app.task(name="queue_variants")(actions.queue_variants)
app.task(name="draw_variant")(actions.draw_variant)
