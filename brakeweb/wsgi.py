"""The site as a WSGI application, with its own worker thread when there is no Redis."""

import os
import sys

from django.conf import settings
from django.core.wsgi import get_wsgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "brakeweb.settings")
application = get_wsgi_application()

if not settings.REDIS_URL:
    from brakeweb.jobs.sweeper import Sweeper

    # After each query a request waits this long to get the interpreter back from a busy job.
    sys.setswitchinterval(0.001)
    Sweeper().start()
