from django.urls import path

from brakeweb.solutions import views

app_name = "solutions"
urlpatterns = [
    path("variants/<int:number>/reference/", views.worked_solution, name="reference"),
    path("variants/<int:number>/reference.pdf", views.reference_pdf, name="reference_pdf"),
    path("variants/<int:number>/key.pdf", views.key_pdf, name="key_pdf"),
    path("variants/<int:number>/compare/", views.compare, name="compare"),
    path("variants/results.xlsx", views.results, name="results_workbook"),
    path("formulas/", views.formulas, name="formulas"),
]
