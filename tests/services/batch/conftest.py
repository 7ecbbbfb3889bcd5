import json

import pytest


@pytest.fixture
def ntc(ntc):
    """A batch prints nothing but on standard error."""

    def run(*arguments):
        status, out, err = ntc(*arguments)
        assert out == ""
        return status, err

    return run


@pytest.fixture
def batch(ntc, tmp_path):
    """The lines of the JSON Lines summary."""

    def run(*arguments):
        status, err = ntc("batch", *arguments, "-o", "out.jsonl")
        assert status in (0, 1, 3), err
        return [json.loads(line) for line in (tmp_path / "out.jsonl").read_bytes().splitlines()]

    return run


@pytest.fixture
def house():
    """A dwelling with nothing missing: class II, VN 50 and so VR 50; Vs of 280 m/s is category C."""

    def project(name="Casa", **declared):
        return {
            "name": name,
            "date": "2024-05-20",
            "site": {"lat": 45.444, "lon": 10.991},
            "work": {"uses": ["dwelling"], "eaves_height_m": 7},
            "ground": {"surveys": [{"vs_eq_m_s": 280, "bedrock_depth_m": "not_reached"}]},
            "topography": {"shape": "flat"},
            "declared": declared,
        }

    return project
