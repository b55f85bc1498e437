"""Loads Ramwright's `calcs`, `parts`, `assemblies` and `drawings`, even if the user's folder has the same names.

Python looks in a script's folder found, and holds one module for each name. So ours are loaded from beside this
package, and a script that wants its own of the same name as well is told why it cannot have both.
"""

import sys
from functools import partial
from importlib.machinery import ModuleSpec, PathFinder
from importlib.util import find_spec, module_from_spec
from pathlib import Path

_NAMES = ("calcs", "parts", "assemblies", "drawings")
_INSTALL_FOLDER = Path(__file__).parents[1]


class _NameClashFinder:
    """An import finder that explains a clash of names. It is asked last, so only for modules that we lack."""

    def __init__(self, name: str, theirs: str) -> None:
        self.name = name
        self.theirs = theirs

    def find_spec(self, name: str, path: object = None, target: object = None) -> None:
        if name.rpartition(".")[0] == self.name:
            raise ImportError(_clash_message(self.name, self.theirs), name=name)


def _clash_message(name: str, theirs: str) -> str:
    return f"Ramwright has a package named {name}, and Python can hold only one of that name. Rename {theirs}."


def _no_attribute(name: str, theirs: str, attribute: str) -> None:
    raise AttributeError(f"{name} has no {attribute}. {_clash_message(name, theirs)}")


def _location(spec: ModuleSpec | None) -> str:
    return next(iter(spec.submodule_search_locations or ()), spec.origin or "") if spec else ""


def _load_ours(name: str) -> None:
    """Load our package of this name, unless Python would find it anyway. Raise if another is loaded already."""
    loaded = sys.modules.get(name)
    found = _location(loaded.__spec__ if loaded else find_spec(name))
    if found and Path(found).resolve() == (_INSTALL_FOLDER / name).resolve():
        return
    if loaded:
        raise ImportError(_clash_message(name, found or "yours"), name=name)
    ours = PathFinder.find_spec(name, [str(_INSTALL_FOLDER)])
    if ours and ours.loader:
        package = sys.modules[name] = module_from_spec(ours)
        ours.loader.exec_module(package)
        if found:
            vars(package).setdefault("__getattr__", partial(_no_attribute, name, found))
            sys.meta_path.append(_NameClashFinder(name, found))


for _name in _NAMES:
    _load_ours(_name)
