from django.urls import path

from brakeweb.jobs import views

app_name = "jobs"
urlpatterns = [
    path("jobs/<int:pk>/", views.job_page, name="job"),
    path("jobs/<int:pk>/file", views.job_file, name="file"),
]
