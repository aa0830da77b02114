"""What a student does, with the secret of the personal link as a bearer token."""

from django.urls import path

from brakeweb.api.portal import answers, works

urlpatterns = [
    path("student/identify", works.identify, name="student_identify"),
    path("student", works.home, name="student_home"),
    path("student/works/<int:pk>", works.work, name="student_work"),
    path("student/works/<int:pk>/variant", works.choose, name="student_variant"),
    path("student/works/<int:pk>/sheet.pdf", works.sheet, name="student_sheet"),
    path("student/works/<int:pk>/answers.xlsx", works.workbook, name="student_workbook"),
    path("student/works/<int:pk>/form", answers.form, name="student_form"),
    path("student/works/<int:pk>/draft", answers.draft, name="student_draft"),
    path("student/works/<int:pk>/checks", answers.check, name="student_check"),
    path("student/works/<int:pk>/submissions", answers.submit, name="student_submit"),
    path("student/works/<int:pk>/upload", answers.upload, name="student_upload"),
    path("student/works/<int:pk>/review", answers.review, name="student_review"),
    path("student/works/<int:pk>/review.pdf", answers.review_pdf, name="student_review_pdf"),
]
