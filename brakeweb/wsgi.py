"""The site as a WSGI application, with its own worker thread when there is no Redis."""

import gc
import os
import sys
import tempfile
import threading

from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.db import connection
from django.urls import get_resolver

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "brakeweb.settings")
application = get_wsgi_application()


def warm_up() -> None:
    from brakeweb.documents import forms

    try:
        forms.warm_up()
    finally:
        connection.close()
    # What is loaded by now stays for good, and searching it for garbage would stall a crowd.
    gc.collect()
    gc.freeze()


# Import the views now, so that the first visitors do not wait for that.
get_resolver().check()
# Finding the folder for uploads takes a write; later a full disk would pass for a missing folder.
tempfile.gettempdir()
threading.Thread(target=warm_up, name="warm-up", daemon=True).start()

if not settings.REDIS_URL:
    from brakeweb.jobs.sweeper import Sweeper

    # After each query a request waits this long to get the interpreter back from a busy job.
    sys.setswitchinterval(0.001)
    Sweeper().start()
