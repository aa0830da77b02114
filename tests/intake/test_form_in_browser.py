import pytest
from django.http import HttpResponse
from django.template import engines
from django.urls import path

from brakeweb.intake.form import answers_from_post, form_layout
from tests.intake.files import small_chain

PAGE = '<!doctype html><form>{% include "intake/_answer_form.html" with can_check=True %}</form>'
PASTE = """(field, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    field.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true}));
}"""


def form_page(request):
    layout = form_layout(small_chain(), values=answers_from_post(small_chain(), request.GET))
    page = engines["django"].from_string(PAGE)
    return HttpResponse(page.render({"layout": layout, "draft_key": "test"}))


urlpatterns = [path("", form_page)]


@pytest.mark.urls(__name__)
def test_pasting_keys_and_drafts(browser_page, live_server):
    page = browser_page
    cells = ["stop.step.20", "stop.time.20", "stop.step.10", "stop.time.10"]

    def field(name):
        return page.locator(f'[name="{name}"]')

    def values(*names):
        return [field(name).input_value() for name in names]

    page.goto(live_server.url)
    field("stop.step.20").evaluate(PASTE, "1\t2\r\n3\t4\r\n5\t6\r\n")
    assert values(*cells) == ["1", "2", "3", "4"]
    assert "Не вмістилося: 2" in page.locator(".answers-draft").inner_text()
    field("stop.step.20").evaluate(PASTE, "7\t20…10\t8")
    assert values(*cells) == ["7", "8", "3", "4"]
    field("stop.step.20").evaluate(PASTE, "V\tΔS\tV\tt\n10\t398\t5\t80\n20\t796\t15\t53")
    assert values(*cells) == ["796", "53", "398", "80"]
    field("air.area").evaluate(PASTE, "Площа\t0,1\tм²\nСила\t−39,8\tкН")
    assert values("air.area", "air.force") == ["0,1", "−39,8"]

    field("air.area").press("Enter")
    page.locator(".answers-sign").dispatch_event("click")
    assert (values("air.force"), page.url) == (["39,8"], live_server.url + "/")

    page.reload()
    assert values("air.force", *cells) == ["39,8", "796", "53", "398", "80"]

    # Answers that came another way are newer than the draft, which is only offered.
    page.goto(live_server.url + "/?air.force=7")
    assert values("air.force", "air.area") == ["7", ""]
    page.get_by_role("button", name="Відновити її").click()
    assert values("air.force", "air.area") == ["39,8", "0,1"]
