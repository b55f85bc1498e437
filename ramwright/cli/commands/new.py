"""`ramwright new` prints a spec to start from."""

import sys
from typing import Annotated

import typer

import ramwright
from ramwright.cli.options import (
    MACHINES,
)


def new(machine: Annotated[str, typer.Argument(metavar="MACHINE", help=f"One of {MACHINES}.")]) -> None:
    """Print a commented spec to start from."""
    sys.stdout.write(ramwright.template(machine))
