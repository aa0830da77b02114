from urllib.parse import unquote

import pytest

from brakeweb.downloads import download


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("Відомість ВВ-31.pdf", "Відомість ВВ-31.pdf"),
        ('../я/"б"\r\nX: 1.pdf', "_я__б_  X_ 1.pdf"),
        ("я\0\ud800\u202e.pdf", "я   .pdf"),
        ("я" * 500 + ".pdf", "я" * 100 + ".pdf"),
    ],
    ids=["plain", "path and header", "invisible", "long"],
)
def test_a_name_stays_a_name(name, expected):
    response = download(b"%PDF", name)
    assert unquote(response["Content-Disposition"]) == f"attachment; filename*=utf-8''{expected}"
    assert response["Content-Type"] == "application/pdf"


def test_a_file_on_disk_can_be_shown_inline(tmp_path):
    (tmp_path / "file").write_bytes(b"a;b")
    response = download(tmp_path / "file", "marks.csv", inline=True)
    assert (response.content, response["Content-Type"]) == (b"a;b", "text/csv; charset=utf-8")
    assert response["Content-Disposition"] == 'inline; filename="marks.csv"'
