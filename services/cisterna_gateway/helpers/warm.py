"""Imported once by the process that helpers are forked from, so that each starts ready."""

from cisterna.analyses.registry import KINDS, load_kind, load_summary, load_tables
from cisterna.files import yaml_text
from cisterna.service.store.contents import first_release_reads
from cisterna.wording import LANGUAGES, catalogue
from cisterna_gateway.helpers import admitting, bodies, packing, results, sweeps, views

__all__ = ["admitting", "bodies", "packing", "results", "sweeps", "views", "yaml_text"]

for kind in KINDS:
    load_kind(kind)
    load_summary(kind)
    load_tables(kind)
for language in LANGUAGES:
    catalogue(language)
first_release_reads(b"")
