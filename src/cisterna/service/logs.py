"""The services' logs: one JSON object a line."""

import json
import logging
import re
from datetime import UTC, datetime

_PASSWORD = re.compile(r"(rediss?(?:\+sentinel)?://[^:/@\s]*:)\S*@")


class _JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        entry = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname,
            "logger": record.name,
            "message": _PASSWORD.sub(r"\1***@", record.getMessage()),
            **getattr(record, "fields", {}),
        }
        if record.exc_info:
            entry["exception"] = _PASSWORD.sub(r"\1***@", self.formatException(record.exc_info))
        return json.dumps(entry)


def about(record_id: str, **more: object) -> dict[str, object]:
    """The `extra` of a log call, from a stored id."""
    tenant, _, job_id = record_id.partition(":")
    return {"fields": {"tenant": tenant, "job_id": job_id, **more}}


def log_as_json(level: str) -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(_JsonFormatter())
    logging.basicConfig(level=logging.WARNING, handlers=[handler], force=True)
    logging.captureWarnings(True)
    for package in ("cisterna", "cisterna_gateway", "cisterna_worker"):
        logging.getLogger(package).setLevel(level)
