"""A practical's worked solution as a PDF."""

from brakeweb.documents.solution_pdf import Cover, solution_pdf
from calculations.practicals.inputs import Inputs
from calculations.practicals.practical import Practical


def practical_pdf(practical: Practical, inputs: Inputs) -> bytes:
    cover = Cover("Практична робота", (practical.summary,))
    return solution_pdf(practical.chain(inputs), cover)
