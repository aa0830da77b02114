"""Small functions for the job tests to run."""

from brakeweb.jobs.queue import JobFailed, JobResult


def add(progress, numbers):
    progress.report(len(numbers), len(numbers))
    return JobResult(data={"sum": sum(numbers)})


def write_file(progress, text):
    return JobResult(file=text.encode(), filename="Відомість/1.csv")


def lead_on(progress):
    return JobResult(url="/account/")


def refuse(progress):
    raise JobFailed("У групі немає здобувачів.")


def crash(progress):
    raise KeyError("internal detail")


def meet_full_disk(progress):
    raise OSError(28, "No space left on device")
