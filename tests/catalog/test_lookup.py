import pytest

from brakeweb.accounts.models import AttemptCount
from brakeweb.catalog.lookup import LOOKUPS

pytestmark = pytest.mark.django_db
API = "/api/v1/assignment"
KOVAL = {"surname": "Коваль", "record_book": "23-117"}


def test_the_home_page_offers_three_variants_with_their_data(client):
    page = client.get("/", {"surname": " лук'яненко-коваль ", "record_book": "№ 770"}).text

    assert "Ваші варіанти: 6, 75, 58" in page
    assert "рефрижераторної секції ЗА-5, P\xa0=\xa029\xa0т" in page
    assert "2ТЕ116" in page
    assert "/variants/75/assignment.pdf?name=" in page


def test_the_surname_goes_on_to_the_sheet_with_its_capitals(client):
    offer = client.get("/", {"surname": "лук'яненко-коваль", "record_book": "0"})
    sheet = client.get(f"/variants/6/?{offer.context['addressee']}")
    assert sheet.context["sheet"]["name"] == "Лук'яненко-Коваль"


def test_both_faults_are_named_and_what_was_typed_is_kept(client):
    page = client.get("/", {"surname": "Koval", "record_book": "б/н"}).text

    assert "не кирилицею" in page
    assert "немає жодної цифри" in page
    assert 'value="Koval"' in page


def test_a_variant_that_the_teacher_issued(client):
    assert client.get("/", {"variant": " 07"}).url == "/variants/7/"
    assert "від 1 до 80" in client.get("/", {"variant": "81"}).text


def test_the_api_gives_the_variants_and_their_data(client):
    offer = client.get(API, KOVAL).json()

    assert offer["variants"] == [60, 28, 45]
    second = offer["assignments"][1]
    assert second["topic"].endswith("гальма чотиривісного напіввагона моделі 12-132")
    assert second["type_shares"] == {"gondola": 70, "dump": 20, "tank8": 10}
    assert second["sheet_url"] == "/variants/28/assignment.pdf"


@pytest.mark.parametrize(
    ("query", "field"),
    [
        ({"surname": "Коваль"}, "record_book"),
        (KOVAL | {"record_book": "б/н"}, "record_book"),
        (KOVAL | {"surname": "Koval"}, "surname"),
        (KOVAL | {"surname": "Ьоваль"}, "surname"),
        (KOVAL | {"surname": "Ко\0валь"}, "surname"),
        (KOVAL | {"surname": "К" * 5000}, "surname"),
    ],
)
def test_bad_input_is_explained_by_the_api_and_the_page(client, query, field):
    response = client.get(API, query)

    assert response.status_code == 400
    assert list(response.json()["errors"]) == [field]
    assert list(client.get("/", query).context["form"].errors) == [field]


def test_look_ups_from_one_address_are_limited_but_a_whole_course_fits(client):
    client.get(API, KOVAL)
    AttemptCount.objects.update(attempts=200 * 4)
    assert client.get("/", KOVAL).status_code == 200

    AttemptCount.objects.update(attempts=LOOKUPS.attempts)
    page, api = client.get("/", KOVAL), client.get(API, KOVAL)

    assert (page.status_code, api.status_code) == (429, 429)
    assert "забагато запитів" in page.text
    assert api["Retry-After"] == "300"
    assert client.get("/").status_code == 200
    assert client.get(API, KOVAL, REMOTE_ADDR="127.0.0.2").status_code == 200
