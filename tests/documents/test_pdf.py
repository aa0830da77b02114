import sys
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from io import BytesIO

import pytest
from django.utils.safestring import mark_safe
from pypdf import PdfReader

from brakeweb.documents import layout, pdf
from brakeweb.documents.middleware import PdfUnavailableMiddleware
from brakeweb.documents.register import RegisterRow, register_pdf
from tests.documents.sheet_reading import page_texts


@pytest.fixture
def own_server():
    """A server on loopback, with the paths that it was asked for."""
    asked = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_error(404)

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=[0.01]).start()
        yield f"http://127.0.0.1:{server.server_port}", asked
        server.shutdown()


def test_even_real_markup_fetches_only_static_files(own_server, tmp_path):
    address, asked = own_server
    private = tmp_path / "private.svg"
    private.write_text(
        '<svg xmlns="http://www.w3.org/2000/svg" width="99" height="30">'
        '<text y="20">private</text></svg>'
    )
    markup = f'<img src="{address}/a.png"><img src="{private.as_uri()}">'

    content = pdf.render_pdf("documents/register.html", {"group": mark_safe(markup)})

    assert asked == []
    assert "private" not in page_texts(content)[0]
    fonts = PdfReader(BytesIO(content)).pages[0]["/Resources"]["/Font"].values()
    assert all("Brakeweb-Serif" in font["/BaseFont"] for font in fonts)


@pytest.mark.parametrize("path", ["../manage.py", "%2e%2e/manage.py", "css/../../manage.py"])
def test_a_static_url_cannot_leave_the_static_folder(path):
    with pytest.raises(ValueError, match="Not a static file"):
        layout.static_file(f"file:///static/{path}")


def test_a_missing_pango_becomes_a_page_that_says_so(rf, tmp_path, monkeypatch):
    (tmp_path / "weasyprint.py").write_text("raise OSError('cannot load library libpango')")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "weasyprint", raising=False)
    layout._weasyprint.cache_clear()

    with pytest.raises(pdf.PdfUnavailable) as failure:
        pdf.render_pdf("documents/base.html", {})

    response = PdfUnavailableMiddleware(print).process_exception(rf.get("/"), failure.value)
    assert response.status_code == 503
    assert "немає бібліотеки Pango" in response.text


@pytest.mark.django_db
def test_the_register_lists_topics_and_keeps_names_as_text():
    rows = [RegisterRow("<b>Вигаданий</b> Іван", "23-118", 18), RegisterRow("Уявна Ольга")]

    [text] = page_texts(register_pdf("101-ВВГ", rows))

    assert "Група 101-ВВГ" in text
    assert "Підпис студента" in text
    assert "1 <b>Вигаданий</b> Іван 23-118 18 чотиривісної платформи моделі 13-4012" in text
    assert "P = 72 т, T = 22 т 2 Уявна Ольга" in text
