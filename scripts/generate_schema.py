"""Write the JSON Schema, OpenAPI, docs/fields.md and the form's help; --check fails if stale."""

import argparse
import json
import sys
from typing import Any

import fields_page
import openapi
from cisterna.v1.analysis_pb2 import Analysis
from cisterna.v1.model_setup_pb2 import ModelSetup
from json_schema import ROOT, Schema, comments


def job_schema() -> dict[str, Any]:
    schema = Schema("#/$defs")
    job = schema.message(Analysis.DESCRIPTOR)
    job["properties"]["$schema"] = {"type": "string"}
    draft = "https://json-schema.org/draft/2020-12/schema"
    return {"$schema": draft, "title": "Cisterna job", **job, "$defs": schema.definitions}


def input_comments() -> dict[str, str]:
    """Those of all that a job or a setup can hold, from which `GetForm` takes its help."""
    messages: dict[str, Any] = {}
    for root in (Analysis, ModelSetup):
        fields_page.gather(root.DESCRIPTOR, messages)
    fields = [field for message in messages.values() for field in message.fields]
    owners = {*messages, *(field.enum_type.full_name for field in fields if field.enum_type)}
    return {
        name: text
        for name, text in sorted(comments().items())
        if text and owners & {name, name.rpartition(".")[0]}
    }


def as_json(tree: dict[str, Any]) -> str:
    return json.dumps(tree, indent=2, ensure_ascii=False) + "\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true")
    only_checks = parser.parse_args().check
    gateway = ROOT / "services" / "cisterna_gateway"
    for target, text in (
        (ROOT / "schema" / "job.schema.json", as_json(job_schema())),
        (gateway / "http" / "openapi.json", as_json(openapi.description())),
        (ROOT / "src" / "cisterna" / "v1" / "comments.json", as_json(input_comments())),
        (ROOT / "docs" / "fields.md", fields_page.page()),
    ):
        if not only_checks:
            target.write_text(text, encoding="utf-8")
        elif target.read_text(encoding="utf-8") != text:
            sys.exit(f"{target.name} is stale, run `make proto`")


if __name__ == "__main__":
    main()
