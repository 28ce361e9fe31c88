"""Writes a sample of stored designs. Run it in a checkout of the release that is to write it:

PYTHONPATH=. .venv/bin/python PATH/TO/sample_designs.py
"""

import gzip
import json
import tempfile
from pathlib import Path

from google.protobuf.json_format import MessageToDict

import cisterna
from tests.compatibility.sample import TEN_YEARS, dump
from tests.integration.cluster import TANK, Cluster, kill
from tests.support import analysis, wait_until
from tests.unit.panels.building import job, panel, slab, wall

C30 = {"fck_mpa": 30}


def designs():
    """A box tank, a shell and a cylinder, each with a design, and a shell that has no answer."""
    soil = {"unit_weight_kn_m3": 18, "height_m": 2, "friction_angle_deg": 30}
    water = {"fluid": {"surface_z_m": 2, "gradient_kpa_m": 10}}
    cases = [
        {"name": "weight", "loads": [{"self_weight": True}]},
        {"name": "water", "variable": True, "loads": [water]},
    ]
    walls = [panel("w", wall((0, 0), (2, 0), 2), 0.25, "CFFF")]
    cylinder = {"radius_m": 6, "height_m": 4, "wall_thickness_m": 0.25, "concrete": C30}
    cylinder |= {"base": "WALL_BASE_FIXED", "liquid": {"depth_m": 4}}
    return [
        analysis(label="box", box_tank=TANK | {"soil": soil, "stability": {}, "design": {}}),
        analysis(label="wall", shell=job(walls, concrete=C30, load_cases=cases, design={})),
        analysis(label="cylinder", cylinder=cylinder | {"design": {}}),
        analysis(label="swinging", shell=job([panel("p", slab(0, 2, 0, 2), supports="SFFF")])),
    ]


def main():
    jobs = designs()
    with (
        tempfile.TemporaryDirectory() as folder,
        Cluster(Path(folder), retention_seconds=TEN_YEARS, cache_megabytes=8) as cluster,
        cluster.start().client() as client,
    ):

        def outcomes(batch):
            found = []
            for message in client.batch_results(batch.id):
                found += map(MessageToDict, message.jobs)
                if len(found) == len(jobs):
                    return found
            raise AssertionError("the batch ended early")

        ended = [client.submit_job(one) for one in jobs]
        wait_until(lambda: all(client.get_job(one.id).HasField("end_time") for one in ended))
        done = client.append_batch(client.create_batch().id, jobs)
        half = client.append_batch(client.create_batch().id, jobs, last=False)
        sample = {"done_outcomes": outcomes(done), "half_outcomes": outcomes(half)}
        kill(cluster.worker)
        client.append_batch(half.id, jobs, position=len(jobs))
        sample |= {
            "ended": [MessageToDict(client.get_job(one.id)) for one in ended],
            "queued": [MessageToDict(client.submit_job(one)) for one in jobs],
            "done_batch": MessageToDict(client.get_batch(done.id)),
            "half_batch": MessageToDict(client.get_batch(half.id)),
            "redis": list(dump(cluster.redis)),
        }
    target = Path(__file__).with_name(f"designs_{cisterna.__version__}.json.gz")
    with gzip.open(target, "xt") as file:  # A sample is never rewritten.
        json.dump(sample, file)


if __name__ == "__main__":
    main()
