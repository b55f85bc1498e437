import io

import numpy as np
import pytest
from PIL import Image

from assemblies.model import Assembly, Instance
from calcs.errors import InputError
from drawings.render.picture import picture
from parts.forms import Block
from parts.outline import rectangle
from parts.part import Part
from parts.placement import MINUS_Y, MINUS_Z, ORIGIN, Y, at

RED, GREEN, BLUE = range(3)


def cube(channel, side, *centre):
    colour = tuple(float(channel == index) for index in range(3))
    part = Part(f"cube{channel}", "Cube", Block(rectangle(side, side), side), "C45", colour=colour)
    return Instance(part, at(centre[0], centre[1], centre[2] - side / 2))


def pixels(*children, **view):
    group = Assembly(role="cubes", name="Cubes", children=children, views=())
    return np.asarray(Image.open(io.BytesIO(picture(group, size=(120, 100), **view))))


def test_a_square_is_centred_on_white_and_outlined():
    image = pixels(cube(RED, 50, 0, 0, 0), sight=MINUS_Z)
    assert image.shape == (100, 120, 3)
    assert (image[:, :12] == 255).all() and (image[:, -12:] == 255).all()
    assert image[50, 12:17, RED].min() < 0.75 * image[50, 60, RED]


@pytest.mark.parametrize(("sight", "nearer"), [(Y, RED), (MINUS_Y, BLUE)])
def test_the_nearer_piece_hides_the_farther(sight, nearer):
    assert pixels(cube(RED, 50, 0, 0, 0), cube(BLUE, 50, 0, 60, 0), sight=sight)[50, 60].argmax() == nearer


def test_the_picture_is_neither_mirrored_nor_upside_down():
    image = pixels(cube(RED, 50, 0, 0, 0), cube(GREEN, 50, 50, 0, 0), cube(BLUE, 50, 0, 0, 50), sight=Y)
    assert [image[row, column].argmax() for row, column in ((75, 35), (75, 85), (25, 35))] == [RED, GREEN, BLUE]


def test_a_cut_shows_what_is_inside():
    nested = (cube(RED, 50, 0, 0, 0), cube(GREEN, 20, 0, 0, 0), cube(BLUE, 20, 0, -40, 0))
    assert pixels(*nested, sight=Y)[50, 60].argmax() == BLUE
    image = pixels(*nested, sight=(0.1, 1, 0), cut_at=ORIGIN)
    assert (image[50, 60].argmax(), image[15, 60].argmax()) == (GREEN, RED)


def test_a_cut_that_leaves_nothing_is_refused():
    with pytest.raises(InputError, match="nothing to show beyond that cut"):
        pixels(cube(RED, 50, 0, 0, 0), sight=Y, cut_at=(0, 100, 0))
