"""The product's settings over a throw-away data folder."""

import atexit
import os
import shutil
import tempfile

os.environ["BRAKEWEB_DATA_DIR"] = tempfile.mkdtemp(prefix="brakeweb-test-")
atexit.register(shutil.rmtree, os.environ["BRAKEWEB_DATA_DIR"], ignore_errors=True)
for name in (
    "REDIS_URL",
    "BRAKEWEB_HTTPS",
    "BRAKEWEB_PROXIES",
    "BRAKEWEB_BIND",
    "BRAKEWEB_ALLOWED_HOSTS",
):
    os.environ.pop(name, None)

from brakeweb.settings import *

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]

# A file, as in the product: threads cannot share an in-memory database and its locks faithfully.
if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    DATABASES["default"]["TEST"] = {"NAME": str(DATA_DIR / "test.sqlite3")}
    DATABASES["default"]["OPTIONS"]["init_command"] += "; PRAGMA synchronous=OFF"
# The live server's threads must let go of the test database before it is dropped.
DATABASES["default"]["CONN_MAX_AGE"] = 0
