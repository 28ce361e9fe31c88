"""Redis with replicas and Sentinels, and a relay that stands for a name or a slow link."""

import socket
import threading
import time
from contextlib import suppress

import redis

from cisterna.service.stack.redis_server import redis_command
from tests.integration.cluster import free_port, kill
from tests.support import tool, wait_until

NAME = "main"


def answers(call):
    with suppress(redis.RedisError):
        return call()


class Node:
    def __init__(self, cluster, *options):
        self.cluster, self.port, self.options = cluster, free_port(), options
        self.folder = cluster.folder / str(self.port)
        self.folder.mkdir()
        self.redis = redis.Redis("127.0.0.1", self.port, socket_timeout=2, retry=None)

    def start(self, primary=None):
        options = ["--appendfsync", "no", "--repl-diskless-sync-delay", "0", *self.options]
        options += ["--replicaof", "127.0.0.1", str(primary.port)] if primary else []
        self.process = self.cluster.spawn([*redis_command(self.port, self.folder), *options])
        wait_until(lambda: answers(self.redis.ping))
        if primary:
            wait_until(self.is_in_step)
        return self

    def is_in_step(self):
        return (answers(self.redis.info) or {}).get("master_link_status") == "up"


class Sentinels:
    """Three, over a primary and two replicas."""

    def __init__(self, cluster, down_after_ms=1000):
        first = Node(cluster).start()
        self.nodes = [first, Node(cluster).start(first), Node(cluster).start(first)]
        ports = [free_port() for _ in range(3)]
        for port in ports:
            file = cluster.folder / f"sentinel{port}.conf"
            file.write_text(
                f"bind 127.0.0.1\nport {port}\ndir {cluster.folder}\nloglevel warning\n"
                f"sentinel monitor {NAME} 127.0.0.1 {first.port} 2\n"
                f"sentinel down-after-milliseconds {NAME} {down_after_ms}\n"
                f"sentinel failover-timeout {NAME} 3000\n"
            )
            cluster.spawn([tool("redis-server"), file, "--sentinel"])
        self.clients = [redis.Redis("127.0.0.1", port, socket_timeout=2) for port in ports]
        addresses = ",".join(f"127.0.0.1:{port}" for port in ports)
        cluster.settings["redis_url"] = f"redis+sentinel://{addresses}/{NAME}/0"
        wait_until(self._are_acquainted)

    def _are_acquainted(self):
        states = [answers(lambda one=one: one.sentinel_masters()[NAME]) for one in self.clients]
        return all(s and (s["num-slaves"], s["num-other-sentinels"]) == (2, 2) for s in states)

    def primary(self):
        port = self.clients[0].sentinel_masters()[NAME]["port"]
        return next(node for node in self.nodes if node.port == port)

    def fail_over(self, fault=kill):
        """Returns the old primary once another has taken its place."""
        old = self.primary()
        fault(old.process)
        wait_until(lambda: self.primary() is not old)
        return old


class Relay:
    """New connections go to `target`, at up to `rate` bytes a second."""

    def __init__(self, target, rate=float("inf")):
        self.target, self._rate = target, rate
        self._listener = socket.create_server(("127.0.0.1", 0))
        self.port = self._listener.getsockname()[1]
        self.url = f"redis://127.0.0.1:{self.port}/0"
        threading.Thread(target=self._accept, daemon=True).start()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self._listener.shutdown(socket.SHUT_RDWR)
        self._listener.close()

    def _accept(self):
        with suppress(OSError):
            while True:
                near = self._listener.accept()[0]
                threading.Thread(target=self._relay, args=(near,), daemon=True).start()

    def _relay(self, near):
        with near, suppress(OSError), socket.create_connection(("127.0.0.1", self.target)) as far:
            back = threading.Thread(target=self._copy, args=(far, near), daemon=True)
            back.start()
            self._copy(near, far)
            back.join()

    def _copy(self, source, sink):
        with suppress(OSError):
            sink.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            while data := source.recv(2**16):
                sink.sendall(data)
                time.sleep(len(data) / self._rate)
        with suppress(OSError):
            sink.shutdown(socket.SHUT_RDWR)
