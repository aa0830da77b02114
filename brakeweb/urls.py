from django.contrib import admin
from django.urls import include, path

from brakeweb import failures
from brakeweb.accounts.views import admin_log_in
from brakeweb.health import health

handler400 = failures.bad_request
handler404 = failures.not_found
handler500 = failures.server_error

urlpatterns = [
    path("", include("brakeweb.catalog.urls")),
    path("", include("brakeweb.accounts.urls")),
    path("", include("brakeweb.courses.urls")),
    path("", include("brakeweb.grading.urls")),
    path("", include("brakeweb.portal.urls")),
    path("", include("brakeweb.jobs.urls")),
    path("", include("brakeweb.drawings.urls")),
    path("", include("brakeweb.solutions.urls")),
    path("", include("brakeweb.practicals.urls")),
    path("api/v1/", include("brakeweb.api.urls")),
    path("health", health, name="health"),
    path("admin/login/", admin_log_in),
    path("admin/", admin.site.urls),
]
