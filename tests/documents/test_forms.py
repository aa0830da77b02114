import re
import zlib
from io import BytesIO

import pytest
from django.db.models import F, FloatField
from django.urls import reverse
from fontTools.ttLib import TTFont
from pypdf import PdfReader

from brakeweb.documents.forms import FormRequest, forms_pdf, sheet_pdf
from brakeweb.documents.models import Department
from brakeweb.documents.sheet.typeface import typeface
from tests.conftest import client_of
from tests.documents.sheet_reading import page_texts
from variants.models import AdjusterDrive, Norms, PartSizes, RiggingRow, Variant

pytestmark = pytest.mark.django_db
TEXT_RUN = re.compile(r"BT /(\w+) (\S+) Tf (\S+) (\S+) Td <(\w+)> Tj")


def form_text(variant, name="", group=""):
    [text] = page_texts(forms_pdf([FormRequest(variant, name, group)], with_data=False))
    return text


def text_boxes(page):
    """Each run of text with its left, right, baseline and size."""
    for style, size, x, y, codes in TEXT_RUN.findall(page.get_contents().get_data().decode()):
        text = bytes.fromhex(codes).decode("utf-16-be")
        right = float(x) + typeface(style).width(text, float(size))
        yield text, float(x), right, float(y), float(size)


def assert_tidy(page):
    """All text is on the paper, within the margins, and none is written over another."""
    boxes = sorted(text_boxes(page), key=lambda box: box[3])
    assert len(boxes) > 50
    for place, (text, left, right, y, size) in enumerate(boxes):
        assert 55 < left < right < 560 and 20 < y < 815, text
        for other, other_left, other_right, other_y, _ in boxes[place + 1 :]:
            if other_y - y > size * 0.6:
                break
            assert min(right, other_right) - max(left, other_left) < 0.5, (text, other)


def test_the_form_is_appendix_zh_filled_in():
    text = form_text(17, "Ґудзь-Їжак Мар'яна Євгенівна", "101-ВВГ")

    assert text.replace(" ", "") == (
        "УКРАЇНСЬКИЙ ДЕРЖАВНИЙ УНІВЕРСИТЕТ ЗАЛІЗНИЧНОГО ТРАНСПОРТУ "
        "Кафедра інженерії вагонів та якості продукції ЗАТВЕРДЖУЮ: Завідувач кафедри Варіант 17 "
        "ЗАВДАННЯ на курсовий проєкт із дисципліни «Автогальма рухомого складу» "
        "студенту групи 101-ВВГ механіко-енергетичного факультету Ґудзь-Їжак Мар'яна Євгенівна "
        "ТЕМА ПРОЄКТУ: Проєктування автоматичного гальма чотиривісного критого вагона для "
        "перевезення легкових автомобілів моделі 11-К651, P = 42 т, T = 42 т. ОБСЯГ ПРОЄКТУ "
        "Проєкт має містити три аркуші креслення і пояснювальну записку (35–40 сторінок). "
        "ВИХІДНІ ДАНІ ДЛЯ РОЗРАХУНКУ ГАЛЬМОВОГО ШЛЯХУ Серія локомотива 2ТЕ116 v∞ = 24,2 км/год; "
        "Fд = 506 кН Розрахунковий підйом, iр = 16 ‰ Тип колодок композиційні "
        "Швидкість на початку гальмування, v0 = 100 км/год Вид гальмування повне службове "
        "Склад поїзда (за вагою): - напіввагони чотиривісні – % - ізотермічні 25 % "
        "- цистерни чотиривісні – % - хопери – % - платформи – % - цистерни восьмивісні – % "
        "- криті 65 % - думпкари чотиривісні – % - пасажирські СМВ 10 % "
        "Із них: - повністю завантажені 80 % - порожні 10 % - завантажені на 30 % 10 % "
        "ПРОФІЛЬ КОЛІЇ i, ‰ 1 2 0 3 4 2 4 3 S, м 350 200 270 350 180 400 250 340 "
        "R, м 2000 S, м 1200"
    ).replace(" ", "")


@pytest.mark.parametrize(
    ("variant", "marks"),
    [
        (18, ["P = 72 т¹", "¹ У переліку тем помилково надруковано P = 723 т"]),
        (6, ["2ТЕ116 ¹", "«2Т11 б»"]),
        (31, ["50 % (45,45)¹", "разом дають 110 %"]),
        (29, ["40 % (44,44)¹", "разом дають 90 %"]),
        (7, ["3200 (див. примітку¹)", "у профілі немає"]),
        (78, ["2700 (див. примітку¹)", "у профілі кілька"]),
    ],
)
def test_errata_are_marked_on_the_form(variant, marks):
    text = form_text(variant)
    assert [mark for mark in marks if mark not in text] == []


def test_all_80_sheets_are_two_tidy_a4_pages():
    reported = []
    requests = [FormRequest(number) for number in range(1, 81)]

    content = forms_pdf(requests, True, lambda *progress: reported.append(progress))

    pages = PdfReader(BytesIO(content)).pages
    assert len(pages) == 160
    assert reported[-1] == (80, 80)
    for page in pages:
        assert [round(side * 25.4 / 72) for side in page.mediabox.upper_right] == [210, 297]
        assert_tidy(page)
        assert not {"?", "…"} & set("".join(box[0] for box in text_boxes(page)))


def test_a_blank_form_has_no_data_and_no_data_page():
    [text] = page_texts(forms_pdf([FormRequest()], with_data=True))
    assert "Серія локомотива v∞ = км/год" in text.replace("v ∞", "v∞")
    assert "Варіант" not in text


@pytest.mark.parametrize("length", [60, 130, 300, 5000])
@pytest.mark.parametrize("word", ["Ш", "Щедрик "])
def test_long_entries_stay_in_their_blanks(word, length):
    long = (word * length)[:length]
    Department(1, long[:160], long[:160], long[:120], long[:80]).save()
    Variant.objects.filter(pk=19).update(wagon_name=long[:160])

    [page] = PdfReader(BytesIO(forms_pdf([FormRequest(19, long, long)], False))).pages

    assert_tidy(page)


def test_the_data_page_holds_a_correction_of_every_value():
    for model in (RiggingRow, AdjusterDrive, PartSizes, Norms):
        numbers = [field.name for field in model._meta.fields if isinstance(field, FloatField)]
        model.objects.update(**{name: F(name) * 1.01 for name in numbers})

    assert_tidy(PdfReader(BytesIO(sheet_pdf(68))).pages[1])


def test_the_longest_real_name_is_printed_whole():
    name = " ".join(["Вишневецька-Корибут-Олександрівська"] * 6)
    assert name in form_text(1, name)


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("<img src=x> &amp; ) Tj \\ {{ 7 }}", "<img src=x> &amp; ) Tj \\ {{ 7 }}"),
        ("І\u0308жак\0\r\n\u202eІван\ud800", "Їжак Іван"),
        ("Łukasz Şahin Əliyev Nguyễn 王", "Łukasz Şahin Əliyev Nguyen ?"),
    ],
)
def test_a_name_is_only_ever_text(typed, printed):
    assert f"факультету {printed} ТЕМА" in form_text(1, typed)


def test_the_embedded_font_draws_the_letter_that_the_text_holds(settings):
    face = typeface("Regular")
    subset = TTFont(BytesIO(zlib.decompress(face.program)))
    whole = TTFont(settings.ASSETS_DIR / "static/fonts/LiberationSerif-Regular.ttf")
    glyph_ids = zlib.decompress(face.glyph_ids)

    for code in map(ord, "Aя7Ґї‰−"):
        drawn = subset.getGlyphName(int.from_bytes(glyph_ids[2 * code : 2 * code + 2]))
        outline = whole["glyf"][whole.getBestCmap()[code]].getCoordinates(whole["glyf"])[0]
        assert subset["glyf"][drawn].getCoordinates(subset["glyf"])[0] == outline


def test_staff_set_the_letterhead_and_it_prints_at_once(department, teacher_client):
    staff, page = client_of(department), reverse("admin:documents_department_change", args=[1])
    letterhead = {
        "university": "Вигаданий університет",
        "title": "Кафедра вагонів",
        "faculty": "заочного факультету",
        "head": "Олена УЯВНА",
    }
    form_text(1)

    teacher_client.post(page, letterhead)
    assert "УЯВНА" not in form_text(1)
    assert staff.post(page, letterhead, follow=True).status_code == 200

    text = form_text(1)
    assert "ВИГАДАНИЙ УНІВЕРСИТЕТ Кафедра вагонів" in text
    assert "Завідувач кафедри Олена УЯВНА" in text
    assert "заочного факультету" in text


def test_no_name_is_kept_on_disk(settings, tmp_path):
    sheet_pdf(3)
    settings.CACHE_DIR = tmp_path
    sheet_pdf(3, "Вигаданий Іван")
    assert list(tmp_path.iterdir()) == []


def test_an_unknown_variant():
    with pytest.raises(Variant.DoesNotExist):
        forms_pdf([FormRequest(1), FormRequest(81)], with_data=False)
