"""Which RPC each route calls. /openapi.json is generated from this table and the protos."""

from typing import NamedTuple


class Route(NamedTuple):
    verb: str
    path: str
    """Its parameters, and those of the query, are fields of the RPC's request."""
    rpc: str
    body: str = ""
    """`analysis` for an Analysis alone, `*` for the whole request, and empty for none."""
    answer: str = ""
    """The one field of the response that is sent; empty for all of it."""
    is_stream: bool = False


ROUTES = (
    Route("POST", "/v1/run", "Run", "analysis", "result"),
    Route("POST", "/v1/run/watch", "WatchRun", "analysis", "job", is_stream=True),
    Route("POST", "/v1/validate", "Validate", "analysis"),
    Route("POST", "/v1/jobs", "SubmitJob", "analysis", "job"),
    Route("GET", "/v1/jobs", "ListJobs"),
    Route("GET", "/v1/jobs/{id}", "GetJob", answer="job"),
    Route("DELETE", "/v1/jobs/{id}", "DeleteJob"),
    Route("GET", "/v1/jobs/{id}/watch", "WatchJob", answer="job", is_stream=True),
    Route("POST", "/v1/jobs/{id}/cancel", "CancelJob", answer="job"),
    Route("POST", "/v1/batches", "CreateBatch", "*", "batch"),
    Route("GET", "/v1/batches", "ListBatches"),
    Route("POST", "/v1/batches/sweep", "SubmitSweep", "*", "batch"),
    Route("GET", "/v1/batches/{id}", "GetBatch", answer="batch"),
    Route("DELETE", "/v1/batches/{id}", "DeleteBatch"),
    Route("POST", "/v1/batches/{batch_id}/items", "AppendBatch", "*", "batch"),
    Route("GET", "/v1/batches/{id}/results", "StreamBatchResults", is_stream=True),
    Route("POST", "/v1/batches/{id}/cancel", "CancelBatch", answer="batch"),
    Route("POST", "/v1/reports", "CreateReport", "analysis"),
    Route("POST", "/v1/drawings", "CreateDrawings", "analysis"),
    Route("POST", "/v1/imports", "ImportModel", "*"),
    Route("POST", "/v1/files", "ReadFile", "*"),
    Route("POST", "/v1/job-files", "CreateJobFile", "analysis"),
    Route("POST", "/v1/schedules", "CreateSchedule", "analysis"),
    Route("POST", "/v1/batches/{batch_id}/sheet", "CreateBatchSheet", "*"),
    Route("GET", "/v1/form", "GetForm", answer="form"),
    Route("POST", "/v1/preview", "Preview", "analysis"),
    Route("POST", "/v1/views", "CreateView", "analysis"),
)

STREAM_TYPE = "application/x-ndjson"
