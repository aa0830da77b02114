"""A small invented work, and files built without the product's own writers."""

import io
import zipfile

import openpyxl

from brakeweb.intake.vocabulary import Vocabulary
from calculations.formulas.outline import Outline
from calculations.formulas.permitted import Between, Options


def small_chain(speeds=(20, 10)):
    work = Outline("Навчальний приклад")
    work.section("air", "Повітря", "1")
    bore = work.choice("air.bore", "d", "Діаметр циліндра", "мм", 356, Options((254.0, 356.0)))
    work.choice("air.steel", "", "Сталь", "", 1, Options.named("Ст.3", "Ст.5"))
    area = work.result("air.area", "F_ц", "Площа поршня", "м²", bore * bore * 0.785e-6, 4)
    work.choice("air.spare", "F_з", "Прийнята площа", "м²", area * 1.37, Between(area, 1))
    half = work.detail("air.half", "F_1", "Половина площі", "м²", area / 2, 4)
    force = work.result("air.force", "P", "Сила на штоку", "кН", half * 800, 2, number="5")
    work.opinion("fem.peak", "σ", "Власне напруження", "МПа")
    work.section("stop", "Гальмування", "2")
    with work.over(speeds):
        speed = work.given("stop.speed", "V", "Швидкість", "км/год", speeds)
        step = work.result("stop.step", "ΔS", "Відрізок шляху", "м", speed * force, 1)
        mean = work.given("stop.mean", "V_с", "Середня", "км/год", [each - 5 for each in speeds])
        time = work.result("stop.time", "t", "Час", "с", step / mean, 1)
    work.table("Шлях", [speed, step, mean, time], "Д.1")
    return work.chain()


def vocabulary():
    return Vocabulary([small_chain(), small_chain((30, 20, 10))])


def saved(workbook):
    output = io.BytesIO()
    workbook.save(output)
    return output.getvalue()


def xlsx(*sheets):
    workbook = openpyxl.Workbook()
    for index, rows in enumerate(sheets):
        sheet = workbook.create_sheet() if index else workbook.active
        for row in rows:
            sheet.append(row)
    return saved(workbook)


def zipped(entries, method=zipfile.ZIP_DEFLATED):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", method, compresslevel=1) as archive:
        for name, data in entries.items():
            archive.writestr(zipfile.ZipInfo(name), data, method, 1)
    return output.getvalue()


def unzipped(data):
    archive = zipfile.ZipFile(io.BytesIO(data))
    return {name: archive.read(name) for name in archive.namelist()}


def ods(rows_xml, manifest_extra=""):
    prefix = "urn:oasis:names:tc:opendocument:xmlns"
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    content = (
        f'<office:document-content xmlns:office="{prefix}:office:1.0" '
        f'xmlns:table="{prefix}:table:1.0" xmlns:text="{prefix}:text:1.0"><office:body>'
        f'<office:spreadsheet><table:table table:name="A">{rows_xml}</table:table>'
        "</office:spreadsheet></office:body></office:document-content>"
    )
    manifest = f'<manifest><file-entry media-type="{kind}"/>{manifest_extra}</manifest>'
    return zipped({"mimetype": kind, "META-INF/manifest.xml": manifest, "content.xml": content})
