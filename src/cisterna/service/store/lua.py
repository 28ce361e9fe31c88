"""The Lua scripts that make each change of a record atomic."""

import base64
import json
from importlib.resources import files

from cisterna.service.store.records import BATCH_FIELDS, FORMAT, JOB_FIELDS

TASK_NAME = "cisterna.work"


def _wake_up() -> str:
    """A Celery message (protocol 2, as kombu stores it in Redis) that calls the task.

    The scripts push it themselves, so that a job is stored and announced in one step.
    """
    return json.dumps(
        {
            "body": base64.b64encode(b"[[], {}, {}]").decode(),
            "content-encoding": "utf-8",
            "content-type": "application/json",
            "headers": {"lang": "py", "task": TASK_NAME, "id": "@TAG@", "ignore_result": True},
            "properties": {
                "body_encoding": "base64",
                "correlation_id": "@TAG@",
                "delivery_info": {"exchange": "", "routing_key": "@QUEUE@"},
                "delivery_mode": 2,
                "delivery_tag": "@TAG@",
                "priority": 0,
            },
        }
    )


def source(name: str) -> str:
    folder = files("cisterna.service.store") / "scripts"
    return "\n".join(
        [
            f"local WAKE_UP = [==[{_wake_up()}]==]",
            f"local JOB_FIELDS = {{{', '.join(map(repr, JOB_FIELDS))}}}",
            f"local BATCH_FIELDS = {{{', '.join(map(repr, BATCH_FIELDS))}}}",
            f"local FORMAT = {FORMAT}",
            (folder / "prelude.lua").read_text(encoding="utf-8"),
            (folder / f"{name}.lua").read_text(encoding="utf-8"),
        ]
    )
