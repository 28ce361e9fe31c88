"""The Lua scripts that make each change of a record atomic."""

import base64
import json
from importlib.resources import files
from typing import Any

from cisterna.service.store.pieces import PIECE_BYTES
from cisterna.service.store.records import BATCH_FIELDS, JOB_FIELDS
from cisterna.version import __version__

TASK_NAME = "cisterna.work"
_SHARED = ("prelude", "prelude_queues", "prelude_records")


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


class Scripts(dict[str, Any]):
    """Each script of scripts/ by its name, to be run by one client."""

    def __init__(self, redis: Any) -> None:
        folder = files("cisterna.service.store") / "scripts"
        texts = {
            file.name.removesuffix(".lua"): file.read_text(encoding="utf-8")
            for file in folder.iterdir()
        }
        shared = [
            f"local WAKE_UP = [==[{_wake_up()}]==]",
            f"local JOB_FIELDS = {{{', '.join(map(repr, JOB_FIELDS))}}}",
            f"local BATCH_FIELDS = {{{', '.join(map(repr, BATCH_FIELDS))}}}",
            f"local PIECE_BYTES = {PIECE_BYTES}",
            f"local RELEASE = '{__version__}'",
            *(texts.pop(name) for name in _SHARED),
        ]
        of_crews = texts.pop("prelude_crews")
        for name, text in texts.items():
            own = [of_crews, text] if name.startswith("crew_") else [text]
            self[name] = redis.register_script("\n".join([*shared, *own]))
