"""The report as a page of HTML, or as a PDF."""

from jinja2 import Environment, PackageLoader, StrictUndefined

from cisterna.report.canvas import as_data_uri
from cisterna.report.document import compose
from cisterna.report.words import Words
from cisterna.v1.analysis_pb2 import Analysis, Result


def render_report(analysis: Analysis, result: Result, language: str = "") -> str:
    """`result` is that of `with_details(analysis, language)`."""
    return render_in(Words(language or analysis.language), analysis, result)


def render_pdf(analysis: Analysis, result: Result, language: str = "") -> bytes:
    """The same report on A4 pages."""
    from cisterna.report.pdf.pages import write_pdf  # Only it needs reportlab.

    return write_pdf(compose(Words(language or analysis.language), analysis, result))


def render_in(say: Words, analysis: Analysis, result: Result) -> str:
    loader = PackageLoader("cisterna.report", ".")
    environment = Environment(
        loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True
    )
    return environment.get_template("page.html").render(
        say=say, report=compose(say, analysis, result), as_data_uri=as_data_uri
    )
