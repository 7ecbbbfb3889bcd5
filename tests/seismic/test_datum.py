import numpy as np
import pytest
from pyproj import Geod, Transformer

from checker.seismic.datum import ed50_to_wgs84, wgs84_to_ed50

LAT, LON = (axis.ravel() for axis in np.meshgrid(np.linspace(35, 47.5, 26), np.linspace(6, 19, 27)))


@pytest.mark.parametrize(("convert", "direction"), [(ed50_to_wgs84, "FORWARD"), (wgs84_to_ed50, "INVERSE")])
def test_agrees_with_proj_across_italy(convert, direction):
    proj = Transformer.from_pipeline("urn:ogc:def:coordinateOperation:EPSG::1133")
    expected_lat, expected_lon = proj.transform(LAT, LON, direction=direction)
    lat, lon = convert(LAT, LON)
    assert Geod(ellps="WGS84").inv(lon, lat, expected_lon, expected_lat)[2].max() < 0.01


@pytest.mark.parametrize("convert", [ed50_to_wgs84, wgs84_to_ed50])
def test_floats_give_plain_floats_equal_to_the_arrays(convert):
    singly = [convert(lat, lon) for lat, lon in zip(LAT.tolist(), LON.tolist(), strict=True)]
    assert {type(angle) for point in singly for angle in point} == {float}
    np.testing.assert_allclose(np.transpose(singly), convert(LAT, LON), rtol=0, atol=1e-12)


def test_there_and_back():
    np.testing.assert_allclose(ed50_to_wgs84(*wgs84_to_ed50(LAT, LON)), (LAT, LON), rtol=0, atol=1e-7)
