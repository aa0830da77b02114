from django.urls import path

from brakeweb.grading.views import downloads, gradebook, rules, uploads, work

app_name = "grading"
urlpatterns = [
    path("assignments/<int:pk>/gradebook/", gradebook.gradebook, name="gradebook"),
    path("assignments/<int:pk>/mistakes/", gradebook.mistakes, name="mistakes"),
    path("assignments/<int:pk>/gradebook.xlsx", downloads.results_workbook, name="export"),
    path("assignments/<int:pk>/moodle.csv", downloads.moodle, name="moodle"),
    path("assignments/<int:pk>/answers.xlsx", downloads.group_workbook, name="group_workbook"),
    path("assignments/<int:pk>/settings/", rules.settings, name="settings"),
    path("assignments/<int:pk>/regrade/", rules.start_regrade, name="start_regrade"),
    path("assignments/<int:pk>/upload/", uploads.upload, name="upload"),
    path("uploads/<int:pk>/", uploads.preview, name="preview"),
    path("uploads/<int:pk>/discard/", uploads.discard, name="discard"),
    path("regrades/<int:pk>/", rules.regrade, name="regrade"),
    path("issues/<int:pk>/answers/", work.answers, name="answers"),
    path("issues/<int:pk>/answers.xlsx", downloads.student_workbook, name="student_workbook"),
    path("submissions/<int:pk>/", work.work, name="work"),
    path("submissions/<int:pk>/override/", work.override, name="override"),
    path("submissions/<int:pk>/review.pdf", downloads.review, name="review"),
]
