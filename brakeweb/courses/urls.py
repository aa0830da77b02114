from django.urls import path

from brakeweb.courses.views import assignments, final, groups, printing, roster, students

app_name = "courses"
urlpatterns = [
    path("groups/", groups.groups, name="groups"),
    path("groups/<int:pk>/", assignments.group, name="group"),
    path("groups/<int:pk>/settings/", groups.settings, name="group_settings"),
    path("groups/<int:pk>/link/reset/", groups.reset_link, name="reset_group_link"),
    path("groups/<int:pk>/export.json", groups.export, name="export_group"),
    path("groups/<int:pk>/erase/", groups.erase, name="erase_group"),
    path("groups/<int:pk>/roster/", roster.roster, name="roster"),
    path("groups/<int:pk>/roster/confirm/", roster.confirm, name="confirm_roster"),
    path("groups/<int:pk>/students/add/", students.add, name="add_student"),
    path("groups/<int:pk>/practicals/", assignments.add_practical, name="add_practical"),
    path("groups/<int:pk>/final/", final.final, name="final"),
    path("groups/<int:pk>/scale/", final.scale, name="scale"),
    path("groups/<int:pk>/register.pdf", printing.register, name="register"),
    path("groups/<int:pk>/grade-sheet.pdf", printing.grade_sheet, name="grade_sheet"),
    path("assignments/<int:pk>/", assignments.assignment, name="assignment"),
    path("assignments/<int:pk>/issue-all/", assignments.issue_all, name="issue_all"),
    path("assignments/<int:pk>/terms/", assignments.terms, name="terms"),
    path("assignments/<int:pk>/print/", printing.assignment, name="assignment_print"),
    path("assignments/<int:pk>/erase/", assignments.erase, name="erase_assignment"),
    path("students/<int:pk>/", students.student, name="student"),
    path("students/<int:pk>/variant/", students.variant, name="issue_variant"),
    path("students/<int:pk>/variant/withdraw/", students.withdraw, name="withdraw_variant"),
    path("students/<int:pk>/link/reset/", students.reset_link, name="reset_student_link"),
    path("students/<int:pk>/remove/", students.remove, name="remove_student"),
    path("issues/<int:pk>/allowance/", students.allowance, name="allowance"),
    path("printing/", printing.overview, name="printing"),
    path("printing/blank-forms.pdf", printing.blank_forms, name="blank_forms"),
    path("printing/all-variants/", printing.all_variants, name="all_variants"),
]
