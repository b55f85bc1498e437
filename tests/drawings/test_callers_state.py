"""A program that uses the same libraries changes nothing in our files, and finds its own settings as it left them."""

import subprocess
import sys

import matplotlib
import pytest

from drawings.render.chart import Chart, Point, Series
from drawings.render.plot import draw

BUILD = """
import random, sys
import cadquery as cq, ezdxf, numpy as np
from ezdxf.fonts import fonts
from OCP.BOPAlgo import BOPAlgo_Options
from OCP.BRepLib import BRepLib
from OCP.Interface import Interface_Static
from OCP.STEPControl import STEPControl_Writer
from OCP.UnitsMethods import UnitsMethods
import ramwright

folder = sys.argv[1]
if folder == "changed":
    cq.Solid.makeBox(1, 1, 1).exportStep("own.step", unit="M", write_pcurves=False, precision_mode=1)
    STEPControl_Writer().SetTolerance(0.5)
    BRepLib.Precision_s(0.1)
    BOPAlgo_Options.SetParallelMode_s(True)
    ezdxf.options.default_dimension_text_style = "Mine"
    np.seterr(all="raise")


def state():
    names = ("xstep.cascade.unit", "write.step.unit", "write.surfacecurve.mode", "write.precision.mode")
    STEPControl_Writer()
    return (
        [Interface_Static.CVal_s(name) for name in names],
        UnitsMethods.GetCasCadeLengthUnit_s(),
        BRepLib.Precision_s(),
        fonts.font_manager.dumps(),
        ezdxf.options.write_fixed_meta_data_for_testing,
        random.getstate(),
        np.random.get_state()[1].tolist(),
        np.geterr(),
    )


before = state()
ramwright.build("cylinder", folder, jobs=1)
assert state() == before
"""


@pytest.mark.slow
def test_a_build_neither_heeds_nor_changes_the_callers_settings(tmp_path, monkeypatch, pytestconfig):
    monkeypatch.setenv("PYTHONPATH", str(pytestconfig.rootpath))
    packs = []
    for name in ("plain", "changed"):
        subprocess.run([sys.executable, "-c", BUILD, name], cwd=tmp_path, check=True)
        packs.append({path.name: path.read_bytes() for path in (tmp_path / name).rglob("*.*")})
    plain, changed = packs
    assert "drawings.pdf" in plain
    assert [name for name in plain if plain[name] != changed[name]] == []


def test_a_plot_neither_heeds_nor_changes_the_callers_settings():
    points = tuple(Point(x, cost=100 * x, mass=x, passed=True, check="rod", sizes={}) for x in (1, 2))
    chart = Chart("Sweep", "Force", "EUR", (Series("", points),))
    plain = draw(chart, "svg")
    with matplotlib.rc_context({"figure.facecolor": "black", "font.family": "serif", "savefig.bbox": "tight"}):
        assert draw(chart, "svg") == plain
        assert (matplotlib.rcParams["figure.facecolor"], matplotlib.rcParams["font.size"]) == ("black", 10)
