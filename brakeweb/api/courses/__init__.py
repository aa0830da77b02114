"""Groups, students, assignments, printing and final marks."""

from django.urls import path

from brakeweb.api.courses import assignments, final, groups, printing, students

urlpatterns = [
    path("groups", groups.groups, name="groups"),
    path("groups/<int:pk>", groups.group, name="group"),
    path("groups/<int:pk>/link/reset", groups.reset_link, name="reset_group_link"),
    path("groups/<int:pk>/export", groups.export, name="export_group"),
    path("groups/<int:pk>/roster", students.roster, name="roster"),
    path("groups/<int:pk>/students", students.students, name="students"),
    path("groups/<int:pk>/assignments", assignments.assignments, name="assignments"),
    path("groups/<int:pk>/final-marks", final.marks, name="final_marks"),
    path("groups/<int:pk>/scale", final.scale, name="scale"),
    path("groups/<int:pk>/register.pdf", printing.register, name="register"),
    path("groups/<int:pk>/grade-sheet.pdf", printing.grade_sheet, name="grade_sheet"),
    path("students/<int:pk>", students.student, name="student"),
    path("students/<int:pk>/link/reset", students.reset_link, name="reset_student_link"),
    path("students/<int:pk>/marks", final.teacher_marks, name="teacher_marks"),
    path("assignments/<int:pk>", assignments.assignment, name="group_assignment"),
    path("assignments/<int:pk>/issue-all", assignments.issue_all, name="issue_all"),
    path("assignments/<int:pk>/issues", assignments.issues, name="issues"),
    path("assignments/<int:pk>/issues/<int:student_id>", assignments.issue, name="issue"),
    path("assignments/<int:pk>/sheets", printing.group_sheets, name="group_sheets"),
    path("printing/groups", printing.groups, name="printable_groups"),
    path("printing/blank-forms.pdf", printing.blank_forms, name="blank_forms"),
    path("printing/all-variants", printing.all_variants, name="all_variants"),
]
