from django.urls import path
from drf_spectacular.views import SpectacularJSONAPIView

from brakeweb.api import courses, grading, jobs, portal, practicals, solutions, variants

app_name = "api"
urlpatterns = [
    path("schema", SpectacularJSONAPIView.as_view(), name="schema"),
    *variants.urlpatterns,
    *solutions.urlpatterns,
    *practicals.urlpatterns,
    *courses.urlpatterns,
    *grading.urlpatterns,
    *portal.urlpatterns,
    *jobs.urlpatterns,
]
