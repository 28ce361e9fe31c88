"""Real Redis, gateways and workers as processes on loopback."""

import os
import socket
import subprocess
import sys
import time
import urllib.request
from contextlib import suppress

import grpc
import psutil
import redis
from grpc_health.v1 import health_pb2, health_pb2_grpc
from prometheus_client.parser import text_string_to_metric_families

import cisterna
from cisterna.service.stack.redis_server import redis_command
from cisterna.v1 import engine_pb2 as pb
from cisterna.v1.engine_pb2_grpc import EngineServiceStub
from tests.support import analysis, wait_until

SLAB = {
    "length_x_m": 3,
    "length_y_m": 4,
    "thickness_m": 0.15,
    "concrete": {"fck_mpa": 30},
    "edges": dict.fromkeys(("x0", "x1", "y0", "y1"), "EDGE_SIMPLE"),
    "pressures": [{"start_kpa": 5}],
}
TANK = {
    "length_m": 4.5,
    "width_m": 2,
    "height_m": 2.5,
    "wall_thickness_m": 0.15,
    "base_thickness_m": 0.15,
    "concrete": {"fck_mpa": 30},
    "liquid": {"depth_m": 2},
    "subgrade": {"modulus_kn_m3": 30000},
    "methods": ["METHOD_FEM"],
}


def quick(label=""):
    return analysis(label=label, plate=SLAB)


def distinct(count):
    """Slabs whose moment tells which load it came from."""
    for number in range(count):
        yield analysis(label=str(number), plate=SLAB | {"pressures": [{"start_kpa": 1 + number}]})


def assert_each_once(jobs, count):
    """Navier: the centre moment is 0.61494 times the pressure."""
    found = sorted(
        (job.position, job.label, job.result.plate.panel.mx_knm_m.centre) for job in jobs
    )
    assert [item[:2] for item in found] == [(number, str(number)) for number in range(count)]
    ratios = [moment / (1 + position) for position, _, moment in found]
    assert 0.6145 < min(ratios) <= max(ratios) < min(min(ratios) + 1e-9, 0.6155)


def slow(label="", mesh_size_m=0.022):
    """Seconds of work, for the heavy queue."""
    return analysis(label=label, box_tank=TANK | {"mesh_size_m": mesh_size_m})


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def family(process):
    with suppress(psutil.NoSuchProcess):
        parent = psutil.Process(process.pid)
        return [parent, *parent.children(recursive=True)]
    return []


def kill(process):
    """SIGKILL for the process and its pool."""
    if process.poll() is None:
        for member in family(process):
            with suppress(psutil.NoSuchProcess):
                member.kill()
    process.wait()


class Cluster:
    def __init__(self, folder, **settings):
        self.folder = folder
        self.redis_port, self.port, self.metrics_port = free_port(), free_port(), free_port()
        self.address = f"127.0.0.1:{self.port}"
        self.settings = {
            "redis_url": f"redis://127.0.0.1:{self.redis_port}/0",
            "port": self.port,
            "metrics_port": self.metrics_port,
            "workers": 1,
            "cache_megabytes": 0,
        } | settings
        self.redis = redis.Redis(port=self.redis_port, host="127.0.0.1", socket_timeout=5)
        options = [("grpc.max_reconnect_backoff_ms", 100), ("grpc.max_receive_message_length", -1)]
        self.channel = grpc.insecure_channel(self.address, options)
        self.stub = EngineServiceStub(self.channel)
        self._processes = []

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.channel.close()
        self.redis.close()
        for process in self._processes:
            kill(process)

    def spawn(self, command, settings=None):
        variables = {f"CISTERNA_{name.upper()}": str(v) for name, v in (settings or {}).items()}
        with (self.folder / "log").open("ab") as log:
            process = subprocess.Popen(command, env=os.environ | variables, stdout=log, stderr=log)
        self._processes.append(process)
        return process

    def log(self):
        return (self.folder / "log").read_text()

    def start_redis(self, *options):
        # With `everysec`, a busy disk delays writes, and a kill then loses some that were answered.
        options = ("--appendfsync", "no", *options)
        self.redis_server = self.spawn([*redis_command(self.redis_port, self.folder), *options])

        def answers():
            with suppress(redis.RedisError):
                return self.redis.ping()

        wait_until(answers)

    def start_service(self, name, **settings):
        return self.spawn([sys.executable, "-m", "cisterna", name], self.settings | settings)

    def start_worker(self, **settings):
        self.worker = self.start_service("worker", **settings)
        return self.worker

    def start_gateway(self):
        self.gateway = self.start_service("gateway")
        wait_until(self.is_serving)

    def start(self, worker=True):
        self.start_redis()
        if worker:
            self.start_worker()
        self.start_gateway()
        return self

    def is_serving(self):
        with suppress(grpc.RpcError):
            check = health_pb2_grpc.HealthStub(self.channel).Check
            answer = check(health_pb2.HealthCheckRequest(), timeout=5)
            return answer.status == answer.SERVING
        return False

    def submit(self, job, request_id=""):
        return self.stub.SubmitJob(pb.SubmitJobRequest(analysis=job, request_id=request_id)).job

    def get(self, job):
        return self.stub.GetJob(pb.GetJobRequest(id=job.id)).job

    def watch(self, job):
        return [step.job for step in self.stub.WatchJob(pb.WatchJobRequest(id=job.id), timeout=90)]

    def wait_running(self, job, attempt=1):
        def running():
            now = self.get(job)
            return now.state == pb.Job.STATE_RUNNING and now.attempts == attempt

        wait_until(running)

    def client(self, **credentials):
        return cisterna.Client(self.address, cisterna.Credentials(**credentials))

    def busiest_child(self):
        children = family(self.worker)[1:]
        before = [child.cpu_times().user for child in children]
        time.sleep(0.15)
        return max(zip(children, before, strict=True), key=lambda c: c[0].cpu_times().user - c[1])[
            0
        ]

    def metric(self, name, **labels):
        with urllib.request.urlopen(f"http://127.0.0.1:{self.metrics_port}/metrics") as reply:
            families = text_string_to_metric_families(reply.read().decode())
        samples = [sample for item in families for sample in item.samples if sample.name == name]
        return sum(sample.value for sample in samples if labels.items() <= sample.labels.items())
