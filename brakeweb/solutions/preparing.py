"""The PDF of a worked solution, made in the background while a teacher reads its page."""

from django.contrib.auth.models import User
from django.urls import reverse

from brakeweb.documents.pdf import PdfUnavailable
from brakeweb.documents.reference import has_reference_pdf, reference_pdf
from brakeweb.jobs.models import Job
from brakeweb.jobs.queue import JobFailed, JobResult, Progress, enqueue
from calculations.course.inputs import CourseInputs
from calculations.formulas.solution import Unsolvable
from variants.inputs import course_inputs
from variants.models import Variant


def queue_reference_pdf(inputs: CourseInputs, teacher: User) -> None:
    if has_reference_pdf(inputs):
        return
    jobs = Job.objects.filter(function=f"{__name__}.{prepare_reference_pdf.__name__}")
    if jobs.filter(status__in=Job.UNFINISHED, arguments__variant=inputs.variant).exists():
        return
    # Leafing through the variants must not keep marking waiting behind PDFs that nobody wants.
    jobs.filter(owner=teacher, status=Job.Status.QUEUED).delete()
    title = f"Варіант {inputs.variant}: розв’язок у PDF"
    enqueue(prepare_reference_pdf, owner=teacher, title=title, variant=inputs.variant)


def prepare_reference_pdf(progress: Progress, *, variant: int) -> JobResult:
    """A job. It leaves the PDF, and the finite elements that it needs, in the cache."""
    try:
        reference_pdf(course_inputs(variant))
    except (PdfUnavailable, Unsolvable, Variant.DoesNotExist) as error:
        raise JobFailed(str(error)) from error
    return JobResult(url=reverse("solutions:reference_pdf", args=[variant]))
