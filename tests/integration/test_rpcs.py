import grpc
import pytest
from grpc_reflection.v1alpha.proto_reflection_descriptor_database import (
    ProtoReflectionDescriptorDatabase,
)
from grpc_status import rpc_status
from pytest import approx

from cisterna.build import engine_version
from cisterna.contract.rpc_errors import from_status
from cisterna.errors import InvalidInputError, ServiceError, UnsolvableError
from cisterna.service.store.records import key
from cisterna.v1 import engine_pb2 as pb
from tests.integration.cluster import SLAB, TANK, quick, slow
from tests.support import analysis, wait_until


def failure(call, request):
    with pytest.raises(grpc.RpcError) as caught:
        call(request)
    return caught.value


def as_exception(error):
    return from_status(error.code(), error.details(), error.trailing_metadata())


def test_run_returns_naviers_moment_with_metrics_and_keeps_nothing(shared):
    before = set(shared.redis.keys(key("job", "*")))
    result = shared.stub.Run(pb.RunRequest(analysis=quick("=λ\n"))).result
    assert result.plate.panel.mx_knm_m.centre == approx(3.0747, rel=1e-3)
    assert (result.label, result.engine_version) == ("=λ\n", engine_version())
    assert result.metrics.attempts == 1
    assert min(result.metrics.queue_seconds, result.metrics.compute_seconds) > 0
    assert set(shared.redis.keys(key("job", "*"))) <= before


def test_a_job_is_watched_to_its_end_then_read_and_deleted(shared):
    job = shared.submit(slow("tank", 0.06))
    steps = shared.watch(job)
    assert [step.state for step in steps[-2:]] == [pb.Job.STATE_RUNNING, pb.Job.STATE_SUCCEEDED]
    ended = shared.get(job)
    assert (ended, ended.kind, ended.label) == (steps[-1], "box_tank", "tank")
    times = [time.ToNanoseconds() for time in (ended.create_time, ended.start_time, ended.end_time)]
    assert times == sorted(times)
    shared.stub.DeleteJob(pb.DeleteJobRequest(id=job.id))
    assert failure(shared.get, job).code() == grpc.StatusCode.NOT_FOUND


def test_a_repeated_request_id_returns_the_first_job(shared):
    first = shared.submit(quick("first"), "a:b *\n")
    again = shared.submit(quick("second"), "a:b *\n")
    assert (again.id, again.label) == (first.id, "first")
    assert shared.watch(first)[-1].attempts == 1


def test_bad_fields_are_refused_before_they_are_queued(shared):
    job = analysis(plate=SLAB | {"thickness_m": -1, "pressures": [{"start_kpa": "NaN"}] * 500})
    error = failure(shared.submit, job)
    assert rpc_status.from_call(error).code == grpc.StatusCode.INVALID_ARGUMENT.value[0]
    assert isinstance(as_exception(error), InvalidInputError)
    assert as_exception(error).violations[0].field == "plate.pressures.0.start_kpa"


def test_a_floating_tank_is_a_failed_precondition(shared):
    soil = {"unit_weight_kn_m3": 18, "height_m": 2.5, "friction_angle_deg": 30}
    job = analysis(box_tank=TANK | {"soil": soil | {"groundwater_height_m": 2.5}})
    error = as_exception(failure(shared.stub.Run, pb.RunRequest(analysis=job)))
    assert (type(error), error.reason) == (UnsolvableError, "STRUCTURE_FLOATS")


@pytest.mark.parametrize(("job_id", "code"), [("", "INVALID_ARGUMENT"), ("*", "NOT_FOUND")])
def test_ids_that_name_no_job(shared, job_id, code):
    job = pb.Job(id=job_id)
    assert failure(shared.get, job).code().name == code
    assert failure(shared.watch, job).code().name == code
    assert failure(shared.stub.CancelJob, pb.CancelJobRequest(id=job_id)).code().name == code
    assert failure(shared.stub.DeleteJob, pb.DeleteJobRequest(id=job_id)).code().name == code


def test_a_result_may_pass_grpcs_default_limit(shared):
    job = slow()
    job.box_tank.include_fields = True
    assert shared.stub.Run(pb.RunRequest(analysis=job)).ByteSize() > 4 * 2**20


def test_an_unexpected_fault_gives_an_id_that_is_in_the_log(shared):
    job = shared.watch(shared.submit(quick()))[-1]
    shared.redis.hset(key("job", "default", job.id), "state", "DAMAGED")
    error = failure(shared.get, job)
    shared.stub.DeleteJob(pb.DeleteJobRequest(id=job.id))
    assert error.code() == grpc.StatusCode.INTERNAL
    assert "DAMAGED" not in error.details()
    assert error.details().split()[-1] in shared.log()


def test_reflection_lists_the_service(shared):
    assert (
        "cisterna.v1.EngineService"
        in ProtoReflectionDescriptorDatabase(shared.channel).get_services()
    )


def test_a_light_job_passes_a_backlog_of_heavy_ones(shared):
    heavy = [shared.submit(slow()) for _ in range(3)]
    shared.wait_running(heavy[0])
    shared.stub.Run(pb.RunRequest(analysis=quick()))
    assert shared.get(heavy[2]).state == pb.Job.STATE_QUEUED
    for job in reversed(heavy):
        shared.stub.CancelJob(pb.CancelJobRequest(id=job.id))


def test_queued_jobs_are_listed_counted_and_cancelled(new_cluster):
    cluster = new_cluster().start(worker=False)
    jobs = [cluster.submit(quick(str(number))) for number in range(7)]
    assert cluster.metric("cisterna_queue_depth", queue="light") == 7
    refusal = failure(cluster.stub.DeleteJob, pb.DeleteJobRequest(id=jobs[0].id))
    assert refusal.code() == grpc.StatusCode.FAILED_PRECONDITION
    assert isinstance(as_exception(refusal), ServiceError)
    for job in jobs[1::2]:
        cluster.stub.CancelJob(pb.CancelJobRequest(id=job.id))

    def pages(**options):
        token = ""
        while True:
            page = cluster.stub.ListJobs(pb.ListJobsRequest(page_token=token, **options))
            yield "".join(job.label for job in page.jobs)
            if not (token := page.next_page_token):
                return

    assert list(pages(page_size=3)) == ["654", "321", "0"]
    assert list(pages(page_size=2, state=pb.Job.STATE_CANCELLED)) == ["53", "1"]
    assert list(pages(page_size=10**6)) == ["6543210"]
    bad_token = failure(cluster.stub.ListJobs, pb.ListJobsRequest(page_token="x"))
    assert as_exception(bad_token).violations[0].field == "page_token"

    abandoned = cluster.stub.Run.future(pb.RunRequest(analysis=quick()))
    wait_until(lambda: cluster.metric("cisterna_queue_depth") == 5)
    abandoned.cancel()
    wait_until(lambda: cluster.metric("cisterna_queue_depth") == 4)

    cluster.start_worker()
    ends = [cluster.watch(job)[-1] for job in jobs]
    assert [job.attempts for job in ends] == [1, 0, 1, 0, 1, 0, 1]
    assert cluster.metric("cisterna_jobs_total", kind="plate", outcome="succeeded") == 4
    assert cluster.metric("cisterna_jobs_total", outcome="cancelled") == 4
    assert cluster.metric("cisterna_compute_seconds_count") == 4
    assert cluster.metric("cisterna_queue_seconds_sum") > 0
    assert cluster.metric("cisterna_rpcs_total", method="SubmitJob", code="OK") == 7
