"""Write the JSON Schema of job files and the OpenAPI description; --check fails if one is stale."""

import argparse
import json
import sys
from typing import Any

import openapi
from cisterna.v1.analysis_pb2 import Analysis
from json_schema import ROOT, Schema


def job_schema() -> dict[str, Any]:
    schema = Schema("#/$defs")
    job = schema.message(Analysis.DESCRIPTOR)
    job["properties"]["$schema"] = {"type": "string"}
    draft = "https://json-schema.org/draft/2020-12/schema"
    return {"$schema": draft, "title": "Cisterna job", **job, "$defs": schema.definitions}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true")
    only_checks = parser.parse_args().check
    for target, tree in (
        (ROOT / "schema" / "job.schema.json", job_schema()),
        (ROOT / "services" / "cisterna_gateway" / "http" / "openapi.json", openapi.description()),
    ):
        text = json.dumps(tree, indent=2, ensure_ascii=False) + "\n"
        if not only_checks:
            target.write_text(text, encoding="utf-8")
        elif target.read_text(encoding="utf-8") != text:
            sys.exit(f"{target.name} is stale, run `make proto`")


if __name__ == "__main__":
    main()
