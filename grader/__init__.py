"""The Django project: the site that sets, marks and records exercises."""

import os

# NumPy reads this as it loads. The matrices are small, and its threads would only fight the site's own.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
