"""Tasks for the tests of the workers, in a module that a worker can import."""

import os
import time

from parts.build_cache import cached_in_build
from ramwright import BuildError, check, load_spec
from ramwright.pack.inventory import with_manifest
from ramwright.studies.sweep.variant import cost_all

FATAL_FORCE = "46 t"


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


@cached_in_build(str)
def _first_to_ask(flag):
    return os.getpid()


def in_turn(caller, flag):
    """The worker asks for a shared result, and only then the caller."""
    if os.getpid() != caller:
        _first_to_ask(flag)
    in_a_worker(caller, flag, os.getpid)
    return _first_to_ask(flag)


def cost_or_die(base, book, keys, enquiries, deaths):
    if any(enquiry.cells["force"] == FATAL_FORCE for enquiry in enquiries):
        (deaths / str(os.getpid())).touch()
        os._exit(9)
    return cost_all(base, book, keys, enquiries)


def build_or_die(spec, book):
    if spec.duty["force"] == load_spec(spec.machine, {"force": FATAL_FORCE}).duty["force"]:
        os._exit(9)
    return with_manifest({"spec.toml": spec.to_toml().encode()}, check(spec).manifest())
