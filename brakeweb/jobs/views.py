"""A job's page: progress, then the result."""

from datetime import timedelta

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from brakeweb.accounts.roles import teacher_of
from brakeweb.downloads import download
from brakeweb.jobs.models import Job

LONG_WAIT = timedelta(minutes=1)


def owned_job(request: HttpRequest, pk: int) -> Job:
    light = Job.objects.defer("arguments", "data", "file")
    return get_object_or_404(light, pk=pk, owner=teacher_of(request))


def file_of(job: Job) -> HttpResponse:
    if job.file is None:
        raise Http404
    return download(bytes(job.file), job.filename)


@login_required
@require_safe
@never_cache
def job_page(request: HttpRequest, pk: int) -> HttpResponse:
    job = owned_job(request, pk)
    if job.url and not job.filename:
        return redirect(job.url)
    is_stuck = not job.is_finished and job.held_until < timezone.now() - LONG_WAIT
    return render(request, "jobs/job.html", {"job": job, "is_stuck": is_stuck})


@login_required
@require_safe
def job_file(request: HttpRequest, pk: int) -> HttpResponse:
    return file_of(owned_job(request, pk))
