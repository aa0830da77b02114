from django.urls import path

from brakeweb.practicals import views

app_name = "practicals"
urlpatterns = [
    path("practicals/", views.practical_list, name="list"),
    path("practicals/<slug:key>/", views.calculator, name="calculator"),
    path("practicals/<slug:key>/drawn/", views.drawn, name="drawn"),
    path("practicals/<slug:key>/solution.pdf", views.solution_pdf, name="solution_pdf"),
    path("practicals/<slug:key>/sheet.pdf", views.sheet_pdf, name="sheet_pdf"),
]
