"""Runs typst, with the settings that every PDF shares."""

import json
from collections.abc import Mapping
from dataclasses import astuple
from pathlib import Path
from typing import Any

import typst

from calcs.errors import BuildError
from drawings.lettering import FONT_FOLDER, is_in_font
from drawings.options import Heading


def typst_settings(data: Mapping[str, Any], heading: Heading, *font_folders: Path) -> dict[str, Any]:
    """Return the fonts and data to give typst.

    The computer's own fonts are searched only if a user's text has letters that the shipped ones lack.
    """
    typed = "".join(text for text in (heading.title, *astuple(heading.options)) if isinstance(text, str))
    return {
        "font_paths": [str(folder) for folder in (*font_folders, FONT_FOLDER)],
        "ignore_system_fonts": is_in_font(typed),
        "sys_inputs": {"data": json.dumps(data)},  # as data, so that no text can be read as markup
    }


def typeset(files: Mapping[str, bytes], **settings: Any) -> bytes:
    """Compile typst sources to a PDF. Raise BuildError, with a remedy, if the typesetter panics."""
    sources: Any = dict(files)
    try:
        return bytes(typst.compile(sources, **settings))
    except BaseException as error:  # a panic is no Exception, and its class cannot be imported
        if type(error).__name__ != "PanicException":
            raise
        remedy = "If the title or [drawing] holds rare letters or marks, leave them out."
        raise BuildError(f"The typesetter of the PDFs failed ({error}). {remedy}") from error
