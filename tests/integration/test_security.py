import json
import ssl

import httpx
import trustme

import cisterna
from cisterna.service.keys import add_key
from tests.integration.cluster import distinct, free_port, is_listening, quick
from tests.support import analysis, tool, wait_until


def code_of(call, *arguments):
    try:
        call(*arguments)
    except cisterna.ServiceError as error:
        return error.code
    return "OK"


def test_tenants_are_apart_and_take_turns(new_cluster, tmp_path):
    file = tmp_path / "keys"
    keys = [add_key(file, tenant) for tenant in ("a", "b")]
    settings = {"api_keys_file": file, "cache_megabytes": 10, "max_request_megabytes": 0.5}
    cluster = new_cluster(**settings).start()
    with (
        cluster.client(api_key=keys[0]) as a,
        cluster.client(api_key=keys[1]) as b,
        cluster.client() as nobody,
    ):
        assert code_of(nobody.run, quick()) == code_of(nobody.create_batch) == "UNAUTHENTICATED"
        job = a.submit_job(quick(), request_id="same")
        a.wait(job.id)
        batch = a.append_batch(a.create_batch().id, distinct(4000))
        for call in (b.get_job, b.cancel_job, b.delete_job, b.wait):
            assert code_of(call, job.id) == code_of(call, f"a:{job.id}") == "NOT_FOUND"
        for call in (b.get_batch, b.cancel_batch, b.delete_batch):
            assert code_of(call, batch.id) == "NOT_FOUND"
        assert list(b.list_jobs()) == []
        own = b.wait(b.submit_job(quick("b's"), request_id="same").id)
        assert (own.label, own.metrics.from_cache) == ("b's", False)

        assert len(list(b.run_batch(distinct(50)))) == 50
        assert a.run(quick()).metrics.from_cache
        assert a.cancel_batch(batch.id).cancelled > 1000
        assert code_of(a.run, analysis(label="x" * 2**20)) == "RESOURCE_EXHAUSTED"

        file.write_text(file.read_text().splitlines()[0])
        wait_until(lambda: code_of(b.run, quick()) == "UNAUTHENTICATED")
    entries = [json.loads(line) for line in cluster.log().splitlines() if line.startswith("{")]
    assert {entry["message"] for entry in entries if entry.get("job_id") == job.id} == {
        "accepted",
        "ended",
    }
    assert {entry.get("tenant") for entry in entries} >= {"a", "b"}
    assert not any(key in cluster.log() + file.read_text() for key in keys)


def test_without_keys_the_gateway_stays_on_loopback(new_cluster):
    cluster = new_cluster(host="0.0.0.0")
    assert cluster.start_service("gateway").wait(60) == 1
    assert "CISTERNA_ALLOW_ANONYMOUS" in cluster.log()


def test_mutual_tls_in_front_and_a_password_with_tls_behind(new_cluster, tmp_path):
    tool("redis-server")
    authority, files = trustme.CA(), {name: tmp_path / name for name in ("ca", "cert", "key")}
    certificate = authority.issue_cert("127.0.0.1", "localhost")
    authority.cert_pem.write_to_path(files["ca"])
    certificate.cert_chain_pems[0].write_to_path(files["cert"])
    certificate.private_key_pem.write_to_path(files["key"])
    port = free_port()
    cluster = new_cluster(
        redis_url=f"rediss://:hush-hush@127.0.0.1:{port}/0?ssl_ca_certs={files['ca']}",
        tls_cert_file=files["cert"],
        tls_key_file=files["key"],
        tls_client_ca_file=files["ca"],
    )
    # Started before Redis, so that their complaints reach the log.
    cluster.start_worker()
    cluster.start_service("gateway")
    wait_until(lambda: "Cannot connect" in cluster.log() and "not serving" in cluster.log())
    options = ["--tls-port", str(port), "--tls-auth-clients", "no"]
    cluster.start_redis(*options, "--tls-cert-file", files["cert"], "--tls-key-file", files["key"])
    cluster.redis.config_set("requirepass", "hush-hush")
    with cluster.client(
        ca_file=files["ca"], cert_file=files["cert"], key_file=files["key"]
    ) as known:
        wait_until(lambda: code_of(known.run, quick()) == "OK")
    for credentials in ({}, {"ca_file": files["ca"]}):
        with cluster.client(**credentials) as stranger:
            assert code_of(stranger.run, quick()) == "UNAVAILABLE"
    assert "hush-hush" not in cluster.log()


def test_revoking_a_key_ends_its_streams_whatever_else_the_file_holds(new_cluster, tmp_path):
    file = tmp_path / "keys"
    gone, kept = (add_key(file, "a") for _ in range(2))
    cluster = new_cluster(api_keys_file=file).start(worker=False)
    with cluster.client(api_key=gone) as client, cluster.client(api_key=kept) as other:
        job = client.submit_job(quick())
        url, header = f"{cluster.http_url}/v1/jobs/{job.id}/watch", f"Bearer {gone}"
        assert httpx.get(url).status_code == 401
        streams = [client.watch_job(job.id), client.batch_results(client.create_batch().id)]
        survivor = other.watch_job(job.id)
        with httpx.stream("GET", url, headers={"authorization": header}, timeout=30) as response:
            lines = response.iter_lines()
            for stream in (*streams, survivor, lines):
                next(stream)
            # As `sed -i` and many editors save: a new file takes the old one's name.
            (tmp_path / "new").write_text(file.read_text().splitlines()[1] + "\na typing slip\n")
            (tmp_path / "new").replace(file)
            assert [code_of(next, stream) for stream in streams] == ["UNAUTHENTICATED"] * 2
            assert json.loads(next(lines))["error"]["code"] == 16
        other.cancel_job(job.id)
        assert next(survivor).state == job.STATE_CANCELLED
    assert "line 2 is not a tenant" in cluster.log()


def issue(authority, folder):
    """Files for one party, whose peers have the same authority."""
    folder.mkdir(exist_ok=True)
    certificate = authority.issue_cert("127.0.0.1")
    authority.cert_pem.write_to_path(folder / "ca")
    certificate.cert_chain_pems[0].write_to_path(folder / "cert")
    certificate.private_key_pem.write_to_path(folder / "key")
    return {f"{name}_file": folder / name for name in ("ca", "cert", "key")}


def test_mutual_tls_on_both_protocols_follows_its_files(new_cluster, tmp_path):
    first, second = trustme.CA(), trustme.CA()
    own = issue(first, tmp_path / "gateway")
    old, new = issue(first, tmp_path / "old"), issue(second, tmp_path / "new")
    cluster = new_cluster(
        tls_cert_file=own["cert_file"],
        tls_key_file=own["key_file"],
        tls_client_ca_file=own["ca_file"],
    )
    cluster.start_redis()
    cluster.start_service("gateway")
    wait_until(lambda: is_listening(cluster.metrics_port))

    def admitted(ca_file, **identity):
        """By gRPC and by HTTP, each on a new connection."""
        context = ssl.create_default_context(cafile=ca_file)
        if identity:
            context.load_cert_chain(identity["cert_file"], identity["key_file"])
        try:
            by_http = httpx.get(f"https://127.0.0.1:{cluster.http_port}/v1/jobs", verify=context)
        except httpx.TransportError:
            by_http = None
        with cluster.client(ca_file=ca_file, **identity) as client:
            return code_of(client.create_batch) == "OK", bool(by_http and by_http.is_success)

    assert admitted(**old) == (True, True)
    assert (
        admitted(old["ca_file"]) == admitted(**new | {"ca_file": old["ca_file"]}) == (False, False)
    )
    own["key_file"].write_text("half written")
    wait_until(lambda: "keeping the certificate" in cluster.log())
    assert admitted(**old) == (True, True)
    issue(second, tmp_path / "gateway")
    wait_until(lambda: admitted(**new) == (True, True))
    assert admitted(**old) == admitted(**old | {"ca_file": new["ca_file"]}) == (False, False)
