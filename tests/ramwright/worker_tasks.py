"""Tasks for the tests of the workers, in a module that a worker can import."""

import os
import time

from parts.sharing import shared
from ramwright import BuildError


def in_a_worker(caller, flag, action):
    """Does `action` only in a worker. The caller waits until one has come, so that it cannot take every task itself."""
    if os.getpid() != caller:
        flag.touch()
        return action()
    deadline = time.monotonic() + 60
    while not flag.exists() and time.monotonic() < deadline:
        time.sleep(0.01)
    return caller


def refuse():
    raise BuildError("X-P01 has no room for a dimension.")


def lack_a_library():
    raise ImportError("libGL.so.1: cannot open shared object file: No such file or directory")


@shared(str)
def _first_to_ask(flag):
    return os.getpid()


def in_turn(caller, flag):
    """The worker asks for a shared result, and only then the caller."""
    if os.getpid() != caller:
        _first_to_ask(flag)
    in_a_worker(caller, flag, os.getpid)
    return _first_to_ask(flag)
