from grader.assignments import draws
from grader.celery import app

app.task(name="queue_variants")(draws.queue_variants)
app.task(name="draw_variant", soft_time_limit=draws.TIME_LIMIT, time_limit=draws.TIME_LIMIT + 10)(draws.draw_variant)
