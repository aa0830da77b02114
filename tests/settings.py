"""The product's settings over a throw-away data folder."""

import atexit
import os
import shutil
import tempfile

os.environ["BRAKEWEB_DATA_DIR"] = tempfile.mkdtemp(prefix="brakeweb-test-")
atexit.register(shutil.rmtree, os.environ["BRAKEWEB_DATA_DIR"], ignore_errors=True)
os.environ.pop("REDIS_URL", None)

from brakeweb.settings import *  # noqa: F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
