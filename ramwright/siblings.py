"""Importing this makes `calcs`, `parts`, `assemblies` and `drawings` ours, though the user's folder has its own.

Python looks in a script's folder first, and holds one module for each name. So ours are loaded from beside this
package, and a script that wants its own of the same name as well is told why it cannot have both.
"""

import sys
from functools import partial
from importlib.machinery import ModuleSpec, PathFinder
from importlib.util import find_spec, module_from_spec
from pathlib import Path

_NAMES = ("calcs", "parts", "assemblies", "drawings")
_HOME = Path(__file__).parents[1]


class _Explainer:
    """The last finder to be asked, so it hears only of what our package lacks."""

    def __init__(self, name: str, theirs: str) -> None:
        self.name, self.theirs = name, theirs

    def find_spec(self, name: str, path: object = None, target: object = None) -> None:
        if name.rpartition(".")[0] == self.name:
            raise ImportError(_cause(self.name, self.theirs), name=name)


def _cause(name: str, theirs: str) -> str:
    return f"Ramwright has a package named {name}, and Python can hold only one of that name. Rename {theirs}."


def _no_attribute(name: str, theirs: str, attribute: str) -> None:
    raise AttributeError(f"{name} has no {attribute}. {_cause(name, theirs)}")


def _place(spec: ModuleSpec | None) -> str:
    return next(iter(spec.submodule_search_locations or ()), spec.origin or "") if spec else ""


def _claim(name: str) -> None:
    loaded = sys.modules.get(name)
    first = _place(loaded.__spec__ if loaded else find_spec(name))
    if first and Path(first).resolve() == (_HOME / name).resolve():
        return
    if loaded:
        raise ImportError(_cause(name, first or "yours"), name=name)
    ours = PathFinder.find_spec(name, [str(_HOME)])
    if ours and ours.loader:
        package = sys.modules[name] = module_from_spec(ours)
        ours.loader.exec_module(package)
        if first:
            vars(package).setdefault("__getattr__", partial(_no_attribute, name, first))
            sys.meta_path.append(_Explainer(name, first))


for _name in _NAMES:
    _claim(_name)
