import pytest

from drawings.sheet import frame
from drawings.sheet.lint import collisions


@pytest.mark.parametrize("paper", [frame.A4, frame.A3, frame.A2, frame.A1, frame.A0], ids=lambda paper: paper.name)
def test_every_paper_has_a_clean_frame(paper):
    assert list(collisions(list(frame.draw_frame(paper)))) == []
