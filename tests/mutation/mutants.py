"""The mutants that `generate.py` wrote, and how one takes the place of its function."""

import ast
import hashlib
import json
from dataclasses import dataclass
from functools import cached_property, reduce
from importlib import import_module
from pathlib import Path

ROOT = Path(__file__).parents[2]
FOLDER = ROOT / ".mutants"


@dataclass(frozen=True, eq=False)
class Function:
    module: str
    name: str
    source: str
    edits: list

    def __str__(self):
        return f"{self.module}.{self.name}"

    @cached_property
    def live(self):
        """The function object that every caller reaches, however it was imported."""
        module = import_module(self.module)
        if not Path(module.__file__).is_relative_to(ROOT / "src"):
            raise RuntimeError(f"{self.module} comes from another checkout: {module.__file__}")
        found = reduce(lambda owner, part: vars(owner)[part], self.name.split("."), module)
        for wrapped in ("fget", "func", "__func__", "__wrapped__"):
            found = getattr(found, wrapped, found)
        return found

    def mutated(self, edit):
        start, end, text = edit
        return self.source[:start] + text + self.source[end:]

    def key(self, edit):
        """It changes whenever the function does."""
        return hashlib.sha256(f"{self}{self.source}{edit}".encode()).hexdigest()[:16]

    def describe(self, edit):
        start, end, text = edit
        before, after = self.source[:start].split("\n")[-1], self.source[end:].split("\n")[0]
        return " ".join(f"{before}«{text}»{after}".split())

    def become(self, source):
        """For good, so only a forked process may call it."""
        source = f"if True:\n{source}" if source.lstrip("\n").startswith(" ") else source
        definition = next(n for n in ast.walk(ast.parse(source)) if isinstance(n, ast.FunctionDef))
        definition.decorator_list, scope = [], {}
        code = compile(ast.Module([definition], []), self.live.__code__.co_filename, "exec")
        exec(code, self.live.__globals__, scope)
        for part in ("__code__", "__defaults__", "__kwdefaults__"):
            setattr(self.live, part, getattr(scope[definition.name], part))


def load_functions():
    return [Function(**one) for one in json.loads((FOLDER / "mutants.json").read_text("utf-8"))]
