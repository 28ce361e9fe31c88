"""Samples of what the service stores. Run as a module, it writes one for the current format."""

import base64
import hashlib
import json
import tempfile
from pathlib import Path

from google.protobuf.json_format import MessageToDict

import cisterna
from cisterna.service.store.records import FORMAT
from tests.integration.cluster import Cluster, kill, meshed_slab, quick
from tests.support import EXAMPLES, analysis, wait_until
from tests.unit.panels.building import job, panel, slab

FOLDER = Path(__file__).parent
TEN_YEARS = 10 * 365 * 86400


def dump(redis):
    """As the commands that rebuild it, which any version of Redis accepts."""
    for name in sorted(redis.keys()):
        match redis.type(name):
            case b"hash":
                words = [b"HSET", name, *(w for pair in redis.hgetall(name).items() for w in pair)]
            case b"zset":
                pairs = redis.zrange(name, 0, -1, withscores=True)
                words = [b"ZADD", name, *(w for item, at in pairs for w in (b"%d" % at, item))]
            case b"list":
                words = [b"RPUSH", name, *redis.lrange(name, 0, -1)]
            case b"set":
                words = [b"SADD", name, *redis.smembers(name)]
            case b"string" if redis.ttl(name) < 0:
                words = [b"SET", name, redis.get(name)]
            case _:
                continue
        if name.startswith(b"cisterna:") and name != b"cisterna:workers":
            yield " ".join(base64.b64encode(word).decode() for word in words)


def digest(job):
    return hashlib.sha256(job.result.shell.SerializeToString(deterministic=True)).hexdigest()


def restore(redis, commands):
    for command in commands:
        redis.execute_command(*map(base64.b64decode, command.split(" ")))
    for name in ("cisterna:expiries", "cisterna:batches"):  # However old the sample has grown.
        redis.zadd(name, dict.fromkeys(redis.zrange(name, 0, -1), "+inf"))


def main():
    examples = [cisterna.load(path) for path in EXAMPLES]
    swinging = analysis(shell=job([panel("p", slab(0, 2, 0, 2), supports="SFFF")]))
    with (
        tempfile.TemporaryDirectory() as folder,
        Cluster(Path(folder), retention_seconds=TEN_YEARS, cache_megabytes=0.1) as cluster,
        cluster.start().client() as client,
    ):
        ended = [client.submit_job(one) for one in (quick("Reservatório"), swinging)]
        large = meshed_slab(0.25, cases=2)  # Its result is stored in pieces.
        in_pieces = client.submit_job(large)
        client.wait(in_pieces.id)
        done = client.submit_sweep(quick(), {"plate.thickness_m": [0.15, -1, 0.2]})
        outcomes = [one for message in client.batch_results(done.id) for one in message.jobs]
        wait_until(lambda: all(client.get_job(one.id).HasField("end_time") for one in ended))
        running = client.submit_job(cisterna.load(EXAMPLES[0].with_name("intake.yaml")))
        cluster.wait_running(running)
        kill(cluster.worker)
        ended.append(client.cancel_job(client.submit_job(quick()).id))
        queued = client.submit_job(quick(), request_id="once")
        waiting = client.append_batch(client.create_batch().id, examples)
        sample = {
            "ended": [MessageToDict(client.get_job(one.id)) for one in ended],
            "in_pieces": [in_pieces.id, digest(client.get_job(in_pieces.id))],
            "live": [running.id, queued.id],
            "done_batch": MessageToDict(client.get_batch(done.id)),
            "outcomes": [MessageToDict(one) for one in outcomes],
            "waiting_batch": MessageToDict(waiting),
            "redis": list(dump(cluster.redis)),
        }
    with (FOLDER / f"records_{FORMAT}.json").open("x") as file:  # A sample is never rewritten.
        file.write(json.dumps(sample, indent=1) + "\n")


if __name__ == "__main__":
    main()
