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

# A file, as in the product: threads cannot share an in-memory database and its locks faithfully.
if DATABASES["default"]["ENGINE"].endswith("sqlite3"):  # noqa: F405
    DATABASES["default"]["TEST"] = {"NAME": str(DATA_DIR / "test.sqlite3")}  # noqa: F405
    DATABASES["default"]["OPTIONS"]["init_command"] += "; PRAGMA synchronous=OFF"  # noqa: F405
# The live server's threads must let go of the test database before it is dropped.
DATABASES["default"]["CONN_MAX_AGE"] = 0  # noqa: F405
