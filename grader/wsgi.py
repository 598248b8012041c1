"""The web application: `gunicorn grader.wsgi`."""

import os

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.wsgi import get_wsgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "grader.settings")

if not settings.REDIS_URL:
    raise ImproperlyConfigured("Without REDIS_URL no worker could mark answers. Set it, or run `kingpost serve`.")

application = get_wsgi_application()
