from django.urls import path

from brakeweb.portal.views import answers, entry, pages

app_name = "portal"
urlpatterns = [
    path("g/<str:token>/", entry.identify, name="identify"),
    path("s/<str:secret>/", pages.home, name="home"),
    path("s/<str:secret>/<int:pk>/", pages.work, name="work"),
    path("s/<str:secret>/<int:pk>/variant/", pages.choose, name="choose"),
    path("s/<str:secret>/<int:pk>/sheet/", pages.sheet, name="sheet"),
    path("s/<str:secret>/<int:pk>/sheet.pdf", pages.sheet_pdf, name="sheet_pdf"),
    path("s/<str:secret>/<int:pk>/answers/", answers.answers, name="answers"),
    path("s/<str:secret>/<int:pk>/answers.xlsx", pages.workbook, name="workbook"),
    path("s/<str:secret>/<int:pk>/upload/", answers.upload, name="upload"),
    path("s/<str:secret>/<int:pk>/review/", pages.review, name="review"),
    path("s/<str:secret>/<int:pk>/review.pdf", pages.review_pdf, name="review_pdf"),
]
