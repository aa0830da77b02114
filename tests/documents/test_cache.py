import shutil
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest

from brakeweb.documents.cache import cached_file, code_version, stored_file
from variants.inputs import shipped_inputs


@pytest.fixture(autouse=True)
def folder(settings, tmp_path):
    settings.CACHE_DIR = tmp_path / "cache"
    return settings.CACHE_DIR


def test_a_file_is_made_once_for_its_kind_and_data():
    inputs = shipped_inputs()[17]
    assert stored_file("key", inputs) is None

    assert cached_file("key", inputs, lambda: b"first") == b"first"

    assert cached_file("key", inputs, lambda: b"second") == stored_file("key", inputs) == b"first"
    assert cached_file("other", inputs, lambda: b"third") == b"third"
    assert cached_file("key", replace(inputs, traction=1), lambda: b"fourth") == b"fourth"


def test_changed_code_makes_files_anew_and_drops_the_old(settings, tmp_path, folder):
    cached_file("key", 1, lambda: b"old")
    settings.ASSETS_DIR = tmp_path
    code_version.cache_clear()
    try:
        assert cached_file("key", 1, lambda: b"new") == b"new"
    finally:
        code_version.cache_clear()
    assert [path.read_bytes() for path in folder.rglob("key-*")] == [b"new"]


def test_a_deleted_folder_comes_back(folder):
    cached_file("key", 1, lambda: b"first")
    shutil.rmtree(folder)

    assert cached_file("key", 1, lambda: b"second") == stored_file("key", 1) == b"second"


def test_a_folder_that_cannot_be_written_costs_only_time(folder):
    folder.write_text("a file where the folder should be")
    assert cached_file("key", 1, lambda: b"made") == b"made"


def test_those_who_ask_at_once_share_one_build():
    builders, together = [], threading.Barrier(4)

    def build():
        builders.append(threading.get_ident())
        time.sleep(0.05)
        return b"made"

    def ask(_):
        together.wait()
        return cached_file("key", 1, build)

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(ask, range(4))) == [b"made"] * 4
    assert len(builders) == 1
