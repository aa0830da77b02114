"""Reading a drawn PDF back, with a parser that shares no code with the writer."""

from io import BytesIO

from pypdf import PdfReader


def page_texts(content):
    """Each page's text, with every run of white space made one space."""
    pages = PdfReader(BytesIO(content), strict=True).pages
    return [" ".join(page.extract_text().split()) for page in pages]
