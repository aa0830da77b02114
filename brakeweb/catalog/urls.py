from django.urls import path

from brakeweb.catalog import views

app_name = "catalog"
urlpatterns = [
    path("", views.home, name="home"),
    path("variants/", views.variants, name="variants"),
    path("variants/<int:number>/", views.sheet, name="sheet"),
    path("variants/<int:number>/assignment.pdf", views.sheet_pdf, name="sheet_pdf"),
    path("variants/<int:number>/answers.xlsx", views.answer_workbook, name="answer_workbook"),
    path("errata/", views.errata, name="errata"),
]
