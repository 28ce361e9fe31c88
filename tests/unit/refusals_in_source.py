"""Finding in the source the text of every refusal that a job or a request can meet."""

import ast
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).parents[2]

_REFUSING = {
    *("reject", "_reject", "refusal", "_refusal_at", "reused"),
    *("Violation", "JobError", "UnsolvableError", "ServiceError", "TooCostlyError"),
}
# Here the text of a ValueError becomes the description of a violation.
_BY_VALUE_ERROR = ("files/scalars.py", "files/sheets/", "helpers/sweeps.py")
_ONLY_IN_ENGLISH = {"v1", "cli", "client"}


def source_files() -> Iterator[Path]:
    for folder in ("src", "services", "workers"):
        for file in sorted((ROOT / folder).rglob("*.py")):
            if not _ONLY_IN_ENGLISH & set(file.relative_to(ROOT).parts):
                yield file


def refusals_in(file: Path, tree: ast.Module) -> Iterator[ast.expr]:
    """Each expression that gives the words of a refusal, or the template of a phrase."""
    by_value_error = any(part in file.as_posix() for part in _BY_VALUE_ERROR)
    for statement in tree.body:
        for scope in statement.body if isinstance(statement, ast.ClassDef) else [statement]:
            for call in ast.walk(scope):
                if not (isinstance(call, ast.Call) and call.args):
                    continue
                name = ast.unparse(call.func)
                if name == "Phrase":
                    yield call.args[0]
                elif (
                    name.rpartition(".")[2] in _REFUSING
                    or name == "InvalidInputError.of"
                    or (name == "ValueError" and by_value_error)
                ):
                    yield from _alternatives(call.args[-1], scope)


def _alternatives(node: ast.expr, scope: ast.stmt) -> Iterator[ast.expr]:
    if isinstance(node, ast.IfExp):
        yield from _alternatives(node.body, scope)
        yield from _alternatives(node.orelse, scope)
    elif isinstance(node, ast.Name):
        for one in ast.walk(scope):
            if isinstance(one, ast.Assign) and ast.unparse(one.targets[0]) == node.id:
                yield from _alternatives(one.value, scope)
    else:
        yield node
