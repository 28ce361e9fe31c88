"""A request id gives the first answer for the same content, and a refusal for any other."""

from concurrent.futures import ThreadPoolExecutor

import pytest

import cisterna
from cisterna import ServiceError
from cisterna.v1 import engine_pb2 as pb
from tests.integration.cluster import assert_each_once, beam, distinct, quick, reason_of

REUSED = "REQUEST_ID_REUSED"


def test_a_job(shared):
    in_portuguese = beam(1)
    in_portuguese.language = "pt-BR"
    with shared.client() as client:
        first = client.submit_job(beam(1, "first"), request_id="job")
        result = client.wait(first.id)
        assert client.submit_job(beam(1, "second"), request_id="job").result == result
        for other in (beam(2, "first"), quick("first"), in_portuguese):
            with pytest.raises(ServiceError, match="request_id") as caught:
                client.submit_job(other, request_id="job")
            assert (caught.value.code, caught.value.reason) == ("ALREADY_EXISTS", REUSED)
        client.delete_job(first.id)
        assert client.wait(client.submit_job(quick(), request_id="job").id).HasField("plate")


def test_a_batch(shared):
    items = list(distinct(30))
    relabelled = list(distinct(30))
    for item in relabelled:
        item.label = "other"
    with shared.client() as client:
        first = list(client.run_batch(items, request_id="batch"))
        assert_each_once(first, 30)
        assert list(client.run_batch(relabelled, request_id="batch")) == first
        assert list(client.run_batch(items[20:], request_id="batch", start=20)) == first[20:]
        others = [[*items[:29], beam()], items[::-1], items[:29], [*items, beam()], []]
        for other in others:
            assert reason_of(next, client.run_batch(other, request_id="batch")) == REUSED
        assert (
            reason_of(next, client.run_batch(items[19:29], request_id="batch", start=20)) == REUSED
        )


def test_a_refused_item_is_content_too(shared):
    bad = quick()
    bad.plate.thickness_m = -1
    with shared.client() as client:
        first = list(client.run_batch([bad], request_id="bad"))
        assert list(client.run_batch([bad], request_id="bad")) == first
        assert reason_of(next, client.run_batch([quick()], request_id="bad")) == REUSED


def test_a_sweep(shared):
    def sweep(values, label=""):
        return client.submit_sweep(quick(label), {"plate.length_x_m": values}, request_id="sweep")

    with shared.client() as client:
        first = sweep([3, 4])
        assert (sweep([3, 4], "other").id, first.accepted) == (first.id, 2)
        assert [reason_of(sweep, other) for other in ([3, 5], [3], [3, 4, 5])] == [REUSED] * 3
        assert client.get_batch(first.id).accepted == 2


def test_callers_of_run_that_share_an_id_each_get_their_own_answer(shared):
    def call(number):
        request = pb.RunRequest(analysis=beam(number % 2 * 1000, "same"), request_id="shared")
        return shared.stub.Run(request, timeout=60).result.deep_beam

    with ThreadPoolExecutor(4) as threads:
        found = list(threads.map(call, range(400)))
    assert found == [cisterna.run(beam(load)).deep_beam for load in (0, 1000)] * 200
