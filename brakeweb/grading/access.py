"""A teacher reaches only the works of their own groups."""

from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from brakeweb.courses.access import owned_groups
from brakeweb.grading.models import Regrade, Submission, Upload


def owned_submission(request: HttpRequest, pk: int) -> Submission:
    submissions = Submission.objects.select_related("issue__assignment__group", "issue__student")
    return get_object_or_404(submissions, pk=pk, issue__assignment__group__in=owned_groups(request))


def owned_upload(request: HttpRequest, pk: int) -> Upload:
    uploads = Upload.objects.select_related("assignment__group")
    return get_object_or_404(uploads, pk=pk, assignment__group__in=owned_groups(request))


def owned_regrade(request: HttpRequest, pk: int) -> Regrade:
    regrades = Regrade.objects.select_related("assignment__group")
    return get_object_or_404(regrades, pk=pk, assignment__group__in=owned_groups(request))
