"""Django logs the address of a request that failed, and a student's address is a secret."""

import logging
import re

SECRET_PATH = re.compile(r"/([sg])/[\w-]{16,}")


class HideSecrets(logging.Filter):
    def filter(self, record: logging.LogRecord) -> bool:
        record.msg, record.args = SECRET_PATH.sub(r"/\1/…", record.getMessage()), None
        return True
