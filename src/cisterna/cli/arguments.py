"""The arguments of `cisterna`. Each command names its function, as `module.function` here."""

import argparse
from pathlib import Path

from cisterna.version import __version__
from cisterna.wording import LANGUAGES

SETUP_FLAGS = (
    ("--liquid-level", "liquid.level_z_m", "Z"),
    ("--liquid-depth", "liquid.depth_m", "M"),
    ("--freeboard", "liquid.freeboard_m", "M"),
    ("--liquid-weight", "liquid.unit_weight_kn_m3", "KN/M3"),
    ("--subgrade", "ground.subgrade.modulus_kn_m3", "KN/M3"),
    ("--allowable-pressure", "ground.allowable_pressure_kpa", "KPA"),
    ("--ground-level", "backfill.level_z_m", "Z"),
    ("--soil-weight", "backfill.unit_weight_kn_m3", "KN/M3"),
    ("--friction-angle", "backfill.friction_angle_deg", "DEG"),
    ("--groundwater-level", "backfill.groundwater_z_m", "Z"),
    ("--surcharge", "backfill.surcharge_kpa", "KPA"),
    ("--lid-load", "lids.live_load_kpa", "KPA"),
    ("--fck", "concrete.fck_mpa", "MPA"),
    ("--standard", "design.rules.standard", "NAME"),
    ("--exposure-class", "design.rules.exposure_class", "N"),
    ("--cover", "design.rules.cover_mm", "MM"),
)
"""Each with the field of a setup that it stands for."""


def parser() -> argparse.ArgumentParser:
    root = argparse.ArgumentParser(
        prog="cisterna",
        description="A calculation engine for concrete water tanks and intakes.",
        epilog="Exit status: 0 on success, 2 when the job or an argument is at fault, "
        "3 when --require-pass is given and the verdict is not a pass, else 1.",
        allow_abbrev=False,
    )
    root.add_argument("--version", action="version", version=f"cisterna {__version__}")
    commands = root.add_subparsers(required=True, metavar="COMMAND")

    def command(name: str, summary: str) -> argparse.ArgumentParser:
        return commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)

    def language(one: argparse.ArgumentParser, of: str, default: str = "the job's") -> None:
        one.add_argument(
            "--lang", choices=LANGUAGES, default="", help=f"of {of} (default: {default})"
        )

    run = command("run", "run one job file and print its result")
    run.add_argument("file", metavar="FILE", type=Path, help="the job, as JSON or YAML")
    form = run.add_mutually_exclusive_group()
    form.add_argument("--full", action="store_true", help="print every table of a design too")
    form.add_argument("--json", action="store_true", help="print protobuf JSON instead of tables")
    run.add_argument(
        "--server", metavar="HOST:PORT", help="a gateway to run it (default: this process)"
    )
    run.add_argument(
        "--require-pass", action="store_true", help="exit 3 unless the verdict is a pass"
    )
    language(run, "the messages")
    run.set_defaults(command="running.run")

    batch = command("batch", "run a file of many jobs; run it again to resume")
    jobs = batch.add_mutually_exclusive_group(required=True)
    jobs.add_argument(
        "file", metavar="FILE", type=Path, nargs="?", help="the jobs, as .jsonl, .csv or .xlsx"
    )
    jobs.add_argument(
        "--template", metavar="KIND", help="write a sheet to fill in, and run nothing"
    )
    batch.add_argument("--out", metavar="RESULTS", type=Path, required=True, help="the results")
    batch.add_argument(
        "--server", metavar="HOST:PORT", help="a gateway to run them (default: the local cores)"
    )
    batch.add_argument(
        "--require-pass", action="store_true", help="exit 3 unless every verdict is a pass"
    )
    language(batch, "the messages", "each job's")
    batch.set_defaults(command="batch.batch")

    report = command("report", "write a job's calculation report, as PDF or HTML")
    report.add_argument("file", metavar="FILE", type=Path, help="the job, as JSON or YAML")
    report.add_argument("--out", metavar="REPORT", type=Path, required=True, help=".pdf or .html")
    language(report, "the report")
    report.add_argument("--server", metavar="HOST:PORT", help="a gateway to make it")
    report.set_defaults(command="documents.report")

    sheets = command("drawings", "write the drawings of a designed structure, all in one file")
    sheets.add_argument("file", metavar="FILE", type=Path, help="the job, with a `design`")
    sheets.add_argument("--out", metavar="OUT", type=Path, required=True, help=".dxf, .pdf or .svg")
    sheets.add_argument(
        "--paper", metavar="SIZE", type=str.upper, default="", help="A0 to A3 (default: A1)"
    )
    language(sheets, "the sheets")
    sheets.add_argument("--server", metavar="HOST:PORT", help="a gateway to make them")
    sheets.set_defaults(command="drawings.drawings")

    schedule = command("schedule", "write a design's bending schedule as a spreadsheet")
    schedule.add_argument("file", metavar="FILE", type=Path, help="a job with `design`")
    schedule.add_argument("--out", metavar="OUT", type=Path, required=True, help=".xlsx or .csv")
    language(schedule, "the schedule")
    schedule.add_argument("--server", metavar="HOST:PORT", help="a gateway to run it")
    schedule.set_defaults(command="schedule.schedule")

    model = command("import", "turn an IFC model or a SAF workbook into a shell job")
    model.add_argument("file", metavar="MODEL", type=Path)
    model.add_argument("--out", metavar="JOB", type=Path, required=True, help=".yaml or .json")
    model.add_argument("--force", action="store_true", help="replace JOB even if it was changed")
    model.add_argument("--server", metavar="HOST:PORT", help="a gateway to read it")
    language(model, "the notes", "en")
    _add_setup(model)
    model.set_defaults(command="importing.import_model")

    export = command("export", "write a job as SAF, or its results into IFC or for ParaView")
    export.add_argument("file", metavar="FILE", type=Path, help="a shell or box tank")
    export.add_argument(
        "--out", metavar="OUT", type=Path, required=True, help=".ifc, .vtu, or .xlsx for SAF"
    )
    export.add_argument("--model", metavar="MODEL.ifc", type=Path, help="that it was imported from")
    export.add_argument("--server", metavar="HOST:PORT", help="a gateway to run it")
    language(export, "the messages")
    export.set_defaults(command="exporting.export")

    long_form = command("expand", "write a box tank or a cylinder out as a shell or a revolution")
    long_form.add_argument("file", metavar="FILE", type=Path, help="the job, as JSON or YAML")
    long_form.add_argument("--out", metavar="JOB", type=Path, required=True, help=".yaml or .json")
    long_form.add_argument("--force", action="store_true", help="replace JOB if it differs")
    long_form.set_defaults(command="documents.expand", lang="")

    examples = command("examples", "write the example jobs into a folder")
    examples.add_argument("folder", metavar="DIR", type=Path, nargs="?", default=Path("examples"))
    examples.set_defaults(command="documents.examples")

    key = command("key", "make an API key, print it, and add its hash to a file")
    key.add_argument("tenant", metavar="TENANT")
    key.add_argument("file", metavar="FILE", type=Path, help="the gateway's CISTERNA_API_KEYS_FILE")
    key.set_defaults(command="services.key")

    health = command("health", "exit 0 if this machine's service is well, by CISTERNA_* variables")
    health.add_argument("service", choices=("gateway", "worker"))
    health.set_defaults(command="health.health")

    up = command("up", "run Redis, the gateway and workers on loopback until stopped")
    up.add_argument(
        "--port", metavar="N", type=_port, default=50051, help="for gRPC (default: %(default)s)"
    )
    up.add_argument(
        "--metrics-port",
        metavar="N",
        type=_port,
        default=9464,
        help="for /metrics (default: %(default)s)",
    )
    up.add_argument(
        "--http-port",
        metavar="N",
        type=_port,
        help="for HTTP (default: CISTERNA_HTTP_PORT, else 8780 or any that is free)",
    )
    up.add_argument(
        "--data-dir",
        metavar="DIR",
        type=Path,
        default=Path(".cisterna"),
        help="where jobs are kept between runs (default: %(default)s)",
    )
    up.add_argument(
        "--workers", metavar="N", type=_count, help="jobs computed at once (default: one a core)"
    )
    up.set_defaults(command="services.up")

    for name in ("gateway", "worker"):
        service = command(name, f"run one {name}, set by CISTERNA_* variables")
        service.set_defaults(command="services.serve", package=f"cisterna_{name}")
    return root


def _add_setup(model: argparse.ArgumentParser) -> None:
    group = model.add_argument_group(
        "setup", "Levels are the model's own z, in metres. A flag replaces its field of the file."
    )
    group.add_argument("--setup", metavar="FILE", type=Path, help="as JSON or YAML")
    for flag, path, unit in SETUP_FLAGS:
        only = ", for elements that state none" * (flag == "--fck")
        group.add_argument(flag, metavar=unit, dest=path, help=path + only)
    group.add_argument("--feet", choices=("fixed", "pinned"), help="ground.feet")
    group.add_argument(
        "--accept", metavar="REASON", action="append", default=[], help="the notes of this reason"
    )


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError(f"{text!r} is not a port: give 1 to 65535, or 0 for any")
    return int(text)


def _count(text: str) -> int:
    if not text.isdecimal() or int(text) == 0:
        raise argparse.ArgumentTypeError(f"{text!r} is not a positive whole number")
    return int(text)
