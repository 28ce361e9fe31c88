"""The report's PDF, read back by Poppler."""

import re
import subprocess

import pytest
from google.protobuf.json_format import MessageToJson

import cisterna
from cisterna.client.reports import report_in
from cisterna.report.blocks import ReportTable
from cisterna.report.document import compose
from cisterna.report.page import render_pdf
from cisterna.report.pdf.pages import write_pdf
from cisterna.report.request import job_digest, with_details
from cisterna.report.words import Words
from cisterna.v1.engine_pb2 import CreateReportResponse
from tests.acceptance.commands import command
from tests.acceptance.reported import HOSTILE, JOBS, example, solved
from tests.support import tool

A4_WIDTH, MARGIN = 595.3, 39.6
TITLES = {
    "project": "Reservatório do Morro",
    "client": "Águas & Cia",
    "author": "Maria Souza",
    "checker": "João Lima",
    "revision": "B2",
    "date": "3 de maio",
}


def read(pdf, *options):
    arguments = [tool("pdftotext"), *options, "-", "-"]
    return subprocess.run(arguments, input=pdf, capture_output=True, check=True).stdout.decode()


def pages_of(pdf):
    return read(pdf, "-layout").split("\f")[:-1]


def assert_inside_the_margins(pdf):
    boxes = re.findall(r'<word xMin="([\d.-]+)" yMin="[\d.-]+" xMax="([\d.]+)"', read(pdf, "-bbox"))
    assert min(float(left) for left, _ in boxes) >= MARGIN
    assert max(float(right) for _, right in boxes) <= A4_WIDTH - MARGIN


def test_the_command_writes_a_pdf_to_sign(tmp_path):
    job, out = example("viana_elevated_tank"), tmp_path / "report.PDF"
    job.MergeFrom(cisterna.Analysis(title_block=TITLES))
    (file := tmp_path / "job.json").write_text(MessageToJson(job))
    assert command("report", file, "--out", out, "--lang", "pt-BR").returncode == 0
    pdf = out.read_bytes()
    assert pdf == render_pdf(job, solved("viana_elevated_tank", "pt-BR"), "pt-BR")
    assert "(A4)" in subprocess.check_output([tool("pdfinfo"), out], text=True)
    assert b"/Outlines" in pdf
    assert_inside_the_margins(pdf)
    pages = pages_of(pdf)
    for text in (*TITLES.values(), job_digest(job), "Assinatura", "Erro da malha", "Hipóteses"):
        assert text in pages[0]
    assert "Ao menos uma verificação não" in pages[0]
    assert re.search(r"durabilidade .* 45 +25 +mm +7.4.7 +180,0 +✗ NÃO", pages[0])
    assert all(f"página {n} de {len(pages)}" in page for n, page in enumerate(pages, 1))
    assert all("Revisão B2 · Reservatório do Morro" in page for page in pages[1:])
    contents = re.findall(r"^ *((?:\d|Apêndice \w)\. .*?) {9,}(\d+)$", "".join(pages[:2]), re.M)
    assert len(contents) > 8
    for title, number in contents:
        assert re.search(rf"^ *{title}$", pages[int(number) - 1], re.M), title


@pytest.mark.parametrize("name", JOBS)
def test_the_first_page_is_one_page_or_little_more(name, monkeypatch):
    for module in ("structure", "results", "every_case"):  # Pictures take most of the time.
        kind = JOBS[name].WhichOneof("kind")
        monkeypatch.setattr(f"cisterna.analyses.{kind}.chapters.{module}", lambda *_: ())
    report = compose(Words("pt-BR"), JOBS[name], solved(name, "pt-BR"))
    report.chapters.clear()
    summary = "\f".join(pages_of(write_pdf(report))).partition("Sumário")[0]
    assert len(summary.partition("\f")[2].strip().splitlines()) <= 10


def test_a_users_text_is_no_markup():
    job = example("wall_section")
    job.label = f"{HOSTILE} <b>"
    job.title_block.project = "&amp; <font size=99> \0 水 🚰"
    job.title_block.author = "W" * 200
    pdf = render_pdf(job, cisterna.run(with_details(job)))
    assert job.label in read(pdf)
    assert "&amp; <font size=99>" in read(pdf)
    assert_inside_the_margins(pdf)


def test_a_table_of_any_size_stays_on_the_page_and_repeats_its_headings():
    report = compose(Words("en"), JOBS["wall_section"], solved("wall_section", "en"))
    headings = [f"heading{n}" for n in range(14)]
    rows = [("x" * 90, "<i>word " * 200, *["-1234.56"] * 12), *[("y",) * 14] * 60]
    report.chapters[0].blocks[:] = [ReportTable("", headings, rows, ["text"] * 14, [False] * 61)]
    del report.chapters[1:]
    pdf = write_pdf(report)
    assert_inside_the_margins(pdf)
    assert read(pdf).count("<i>word") == 200
    assert len(pages := pages_of(pdf)) > 2
    assert all("heading13" in page for page in pages[1:])


def test_a_gateway_that_ignores_the_format_is_not_taken_for_an_empty_pdf():
    with pytest.raises(cisterna.ServiceError, match="too old"):
        report_in(CreateReportResponse(html="<html>"), "pdf")
