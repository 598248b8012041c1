"""The site's settings, with a data folder, a database and a broker that belong to this test process alone."""

import atexit
import os
import secrets
import shutil
import tempfile

_data = tempfile.mkdtemp(prefix="kingpost-tests-")
atexit.register(shutil.rmtree, _data, ignore_errors=True)
os.environ["KINGPOST_DATA"] = _data
for _name in ("KINGPOST_URL", "KINGPOST_SECRET_KEY", "KINGPOST_SWEEP_SECONDS", "CELERY_BROKER_URL"):
    os.environ.pop(_name, None)

from grader.settings import *  # noqa: E402, F403
from grader.settings import DATABASE_URL, DATABASES  # noqa: E402

# SQLite in a file, so that threads contend for it as they do on the embedded site.
DATABASES["default"]["TEST"] = {
    "NAME": f"test_kingpost_{secrets.token_hex(4)}" if DATABASE_URL else f"{_data}/test.sqlite3"
}
DATABASES["default"]["CONN_MAX_AGE"] = 0

# Tests that need Redis start their own.
CELERY_BROKER_URL = "memory://localhost/"
CELERY_BROKER_TRANSPORT_OPTIONS = {}

WHITENOISE_AUTOREFRESH = True  # else each test's client lists every static file
