"""Writes mutmut's mutants of each function as JSON. It runs in the tool's own environment.

Usage: generate.py OUTPUT FOLDER...
"""

import json
import sys
from collections import defaultdict
from pathlib import Path

import libcst as cst
from libcst.metadata import MetadataWrapper, WhitespaceInclusivePositionProvider
from mutmut.mutation.file_mutation import MutationVisitor
from mutmut.mutation.mutators import mutation_operators
from mutmut.mutation.pragma_handling import get_ignored_lines


class WithProperties(MutationVisitor):
    """mutmut passes over decorated functions, and here those are properties that hold formulas."""

    def _skip_node_and_children(self, node):
        return not isinstance(node, cst.FunctionDef) and super()._skip_node_and_children(node)


def functions_in(body, prefix=""):
    for node in body:
        if isinstance(node, cst.FunctionDef):
            yield node, prefix + node.name.value
        elif isinstance(node, cst.ClassDef):
            yield from functions_in(node.body.body, f"{prefix}{node.name.value}.")


def mutants_of(path):
    """By function: its source, and each mutant as a replacement of a stretch of that source."""
    code = path.read_text("utf-8")
    if "no mutate" in code:
        sys.exit(f"{path} hides code from mutation")
    wrapper = MetadataWrapper(cst.parse_module(code))
    visitor = WithProperties(mutation_operators, get_ignored_lines(str(path), code, wrapper))
    wrapper.visit(visitor)
    spans, line_starts = wrapper.resolve(WhitespaceInclusivePositionProvider), [0]
    for line in code.split("\n"):
        line_starts.append(line_starts[-1] + len(line) + 1)

    def offsets(node):
        span = spans[node]
        return [line_starts[at.line - 1] + at.column for at in (span.start, span.end)]

    by_function = defaultdict(list)
    for mutation in visitor.mutations:
        by_function[mutation.contained_by_top_level_function].append(mutation)
    for function, name in functions_in(wrapper.module.body):
        first, last = offsets(function)
        edits = [
            [
                *(at - first for at in offsets(one.original_node)),
                wrapper.module.code_for_node(one.mutated_node),
            ]
            for one in by_function[function]
        ]
        if edits:
            module = ".".join(path.with_suffix("").parts[1:])
            yield {"module": module, "name": name, "source": code[first:last], "edits": edits}


if __name__ == "__main__":
    output, *folders = map(Path, sys.argv[1:])
    paths = sorted(path for folder in folders for path in folder.rglob("*.py"))
    output.parent.mkdir(exist_ok=True)
    output.write_text(json.dumps([one for path in paths for one in mutants_of(path)]), "utf-8")
