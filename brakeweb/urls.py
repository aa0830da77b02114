from django.contrib import admin
from django.urls import include, path

urlpatterns = [
    path("", include("brakeweb.catalog.urls")),
    path("", include("brakeweb.accounts.urls")),
    path("", include("brakeweb.courses.urls")),
    path("", include("brakeweb.grading.urls")),
    path("", include("brakeweb.portal.urls")),
    path("", include("brakeweb.jobs.urls")),
    path("api/v1/", include("brakeweb.api.urls")),
    path("admin/", admin.site.urls),
]
