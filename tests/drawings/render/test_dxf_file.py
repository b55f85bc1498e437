import io
import os
import subprocess
import sys
from pathlib import Path

import ezdxf

from drawings.render.dxf_file import document_bytes, new_document

WRITE_A_SHEET = """
import sys
from drawings.render.dxf_file import document_bytes, new_document
doc = new_document()
doc.modelspace().add_linear_dim((0, 10), (0, 0), (100, 0)).render()
doc.modelspace().add_hatch().paths.add_polyline_path([(0, 0), (9, 0), (0, 9)])
doc.modelspace().add_wipeout([(0, 0), (5, 5)])
sys.stdout.buffer.write(document_bytes(doc))
"""


def test_a_document_reads_back_in_millimetres_with_its_text():
    doc = new_document()
    doc.modelspace().add_text("Ø50 muñón")
    read = ezdxf.read(io.StringIO(document_bytes(doc).decode()))
    assert (read.header["$INSUNITS"], read.header["$MEASUREMENT"]) == (4, 1)
    assert read.modelspace()[0].dxf.text == "Ø50 muñón"
    assert not read.audit().has_errors


def test_writing_twice_changes_neither_the_bytes_nor_ezdxf():
    doc = new_document()
    assert document_bytes(doc) == document_bytes(doc)
    assert not ezdxf.options.write_fixed_meta_data_for_testing


def test_the_bytes_are_the_same_for_any_hash_seed():
    def written(seed):
        environment = {**os.environ, "PYTHONHASHSEED": seed}
        command = [sys.executable, "-c", WRITE_A_SHEET]
        return subprocess.check_output(command, env=environment, cwd=Path(__file__).parents[3])

    assert written("1") == written("2") == written("3")
