"""Who may use each route. docs/access.md states the rules; a new route needs a line here."""

NOBODY = frozenset()
OWNER = frozenset({"owner"})
ADMINISTRATOR = frozenset({"administrator"})
DEPARTMENT = ADMINISTRATOR | {"department"}
PRINTERS = OWNER | DEPARTMENT
TEACHERS = PRINTERS | {"other teacher"}
# Each comes with their own secret, and so to their own work, if the assignment is their group's.
GROUP = frozenset({"student", "classmate"})
STUDENTS = GROUP | {"student of another group"}
ANYBODY = TEACHERS | STUDENTS | {"stranger"}

_RULES = [
    (ANYBODY, "", "health"),
    (ANYBODY, "catalog:", "home sheet sheet_pdf answer_workbook"),
    (ANYBODY, "accounts:", "login logout"),
    (ANYBODY, "admin:", "logout"),
    (ANYBODY, "portal:", "identify"),
    (ANYBODY, "api:", "schema assignment student_identify"),
    (STUDENTS, "", "portal:home api:student_home"),
    (GROUP, "portal:", "work choose sheet sheet_pdf answers workbook upload review review_pdf"),
    (GROUP, "api:student_", "work variant sheet workbook form draft check submit upload"),
    (GROUP, "api:student_", "review review_pdf"),
    (TEACHERS, "accounts:", "account password make_token revoke_token"),
    (TEACHERS, "catalog:", "variants errata"),
    (TEACHERS, "solutions:", "reference reference_pdf key_pdf compare results_workbook formulas"),
    (TEACHERS, "drawings:", "finite_elements rigging_sheet"),
    (TEACHERS, "practicals:", "list calculator drawn solution_pdf sheet_pdf"),
    (TEACHERS, "courses:", "groups printing blank_forms all_variants"),
    (TEACHERS, "api:", "variants reference practicals practical"),
    (TEACHERS, "api:", "groups printable_groups blank_forms all_variants"),
    (PRINTERS, "courses:", "assignment_print register grade_sheet"),
    (PRINTERS, "api:", "group_sheets register grade_sheet"),
    (OWNER, "courses:", "group group_settings reset_group_link export_group erase_group"),
    (OWNER, "courses:", "roster confirm_roster add_student add_practical final scale"),
    (OWNER, "courses:", "assignment issue_all terms erase_assignment allowance"),
    (OWNER, "courses:", "student issue_variant withdraw_variant reset_student_link remove_student"),
    (OWNER, "grading:", "gradebook mistakes export moodle group_workbook settings"),
    (OWNER, "grading:", "upload preview discard start_regrade regrade"),
    (OWNER, "grading:", "answers student_workbook work override review"),
    (OWNER, "jobs:", "job file"),
    (OWNER, "api:", "group reset_group_link export_group roster students assignments"),
    (OWNER, "api:", "final_marks scale student reset_student_link teacher_marks"),
    (OWNER, "api:", "group_assignment issue_all issues issue job job_file"),
    (OWNER, "api:", "gradebook gradebook_workbook group_workbook moodle mistakes"),
    (OWNER, "api:", "marking_settings regrades regrade apply_regrade"),
    (OWNER, "api:", "uploads upload accept_upload upload_results"),
    (OWNER, "api:", "submissions submission overrides review"),
    (DEPARTMENT, "admin:", "index login app_list jsi18n view_on_site"),
    (DEPARTMENT, "admin:", "password_change password_change_done"),
    # These two only redirect, to a page that has its own rule.
    (DEPARTMENT, "admin/", "login/ auth/user/<path:object_id>/"),
    (ADMINISTRATOR, "admin:auth_user_", "changelist add change history password_change"),
    (NOBODY, "", "admin:auth_user_delete admin:autocomplete admin/(?P<url>.*)$"),
]
_VARIANTS_TABLES = (
    "variant selectioncell locomotive wagontype shoeforce riggingrow adjusterdrive partsizes "
    "norms distancelimit"
)
for _table in ("documents/department", *(f"variants/{t}" for t in _VARIANTS_TABLES.split())):
    _prefix = f"admin:{_table.replace('/', '_')}_"
    _RULES += [
        (DEPARTMENT, _prefix, "changelist change history"),
        (DEPARTMENT, f"admin/{_table}/", "<path:object_id>/"),
        (DEPARTMENT if _table == "variants/locomotive" else NOBODY, _prefix, "add"),
        # A locomotive may be deleted only if the department added it; the walk's is the guide's.
        (NOBODY, _prefix, "delete"),
    ]

WHO_MAY = {prefix + name: people for people, prefix, names in _RULES for name in names.split()}
