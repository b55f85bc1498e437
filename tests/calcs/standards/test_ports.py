import pytest

from calcs.errors import InputError
from calcs.standards.ports import port, ports


@pytest.mark.parametrize(("name", "major", "depth"), [("G1/4", 13.157, 12), ("G1-1/4", 41.91, 20), ("G2", 59.614, 24)])
def test_ports_of_iso_1179(name, major, depth):
    assert (port(name).thread.major, port(name).depth) == (major, depth)


def test_every_port_can_be_tapped_and_sealed():
    for listed in ports():
        assert listed.flow_bore < listed.thread.minor < listed.thread.major < listed.spot_face
        assert listed.drill_depth - listed.depth >= 3 * listed.thread.pitch


@pytest.mark.parametrize("name", ["G1/8", "3/8 NPT"])
def test_an_unlisted_port_is_refused(name):
    with pytest.raises(InputError, match="The ports are G1/4, G3/8"):
        port(name)
