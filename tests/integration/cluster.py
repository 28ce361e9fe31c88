"""Real Redis, gateways and workers as processes on loopback."""

import os
import re
import socket
import subprocess
import sys
import time
import urllib.request
from contextlib import suppress
from pathlib import Path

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
BEAM = {"span_m": 4, "height_m": 3, "thickness_m": 0.2, "support_width_m": 0.3}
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


def beam(number=0, label=None):
    """A millisecond of work, and a different one for each number."""
    load = {"concrete": {"fck_mpa": 30}, "top_load_kn_m": 10 + number * 1e-4}
    return analysis(label=str(number) if label is None else label, deep_beam=BEAM | load)


def points(*rows):
    return [dict(zip(("x_m", "y_m", "z_m"), row, strict=True)) for row in rows]


def meshed_slab(size, cases=1, number=0):
    """With its nodal fields: a result of about 12 kB times `cases` over `size` squared."""
    corners = points((0, 0, 0), (10, 0, 0), (10, 10, 0), (0, 10, 0))
    panel = {"name": "p", "thickness_m": 0.3, "supports": ["EDGE_CLAMPED"] * 4, "vertices": corners}
    loads = [{"name": f"c{c}", "loads": [{"pressure_kpa": 5 + c + number}]} for c in range(cases)]
    shell = {"mesh_size_m": size, "include_fields": True, "panels": [panel], "load_cases": loads}
    return analysis(label=str(number), shell=shell | {"concrete": {"fck_mpa": 30}})


def cells(count):
    """A few kB that take seconds to validate: a reservoir of `count` by `count` cells."""
    side = 4 * count
    base = points((0, 0, 0), (side, 0, 0), (side, side, 0), (0, side, 0))
    panels = [{"name": "base", "subgrade": {"modulus_kn_m3": 3e4}, "vertices": base}]
    for at in range(0, side + 1, 4):
        along_y = [(at, 0, 0), (at, side, 0), (at, side, 3), (at, 0, 3)]
        panels.append({"name": f"x{at}", "vertices": points(*along_y)})
        panels.append({"name": f"y{at}", "vertices": points(*((y, x, z) for x, y, z in along_y))})
    return analysis(
        shell={
            "concrete": {"fck_mpa": 30},
            "mesh_size_m": 2,
            "panels": [panel | {"thickness_m": 0.3} for panel in panels],
            "load_cases": [{"name": "g", "loads": [{"self_weight": True}]}],
        }
    )


def reason_of(call, *arguments, **options):
    try:
        call(*arguments, **options)
    except (cisterna.ServiceError, cisterna.JobError) as error:
        return error.reason
    return "OK"


def peak_megabytes(process, alone=False):
    """Of it and its descendants, each at its own peak, with shared pages counted in each."""
    members = [process] if alone else family(process)
    statuses = (Path(f"/proc/{member.pid}/status").read_text() for member in members)
    return sum(int(kb) for text in statuses for kb in re.findall(r"VmHWM:\s+(\d+)", text)) >> 10


def other_ports():
    """The settings of a second gateway."""
    return {name: free_port() for name in ("port", "metrics_port", "http_port")}


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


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
        self.http_port = free_port()
        self.http_url = f"http://127.0.0.1:{self.http_port}"
        self.address = f"127.0.0.1:{self.port}"
        self.settings = {
            "redis_url": f"redis://127.0.0.1:{self.redis_port}/0",
            "port": self.port,
            "metrics_port": self.metrics_port,
            "http_port": self.http_port,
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
        wait_until(lambda: self.is_serving() and is_listening(self.metrics_port))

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
