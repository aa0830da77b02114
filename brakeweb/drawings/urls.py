from django.urls import path

from brakeweb.drawings import views

app_name = "drawings"
urlpatterns = [
    path("variants/<int:number>/finite-elements/", views.finite_elements, name="finite_elements"),
    path("variants/<int:number>/rigging.pdf", views.rigging_sheet, name="rigging_sheet"),
]
