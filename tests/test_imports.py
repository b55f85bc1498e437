"""The rules for imports that import-linter and ruff cannot state."""

import ast
from graphlib import TopologicalSorter
from pathlib import Path

import grimp

ROOT = Path(__file__).parents[1]
PACKAGES = ("calcs", "parts", "assemblies", "drawings", "ramwright", "tools")


def test_no_module_is_in_an_import_cycle():
    graph = grimp.build_graph(*PACKAGES, cache_dir=None)
    imports = {module: graph.find_modules_directly_imported_by(module) for module in graph.modules}
    order = list(TopologicalSorter(imports).static_order())  # a cycle raises CycleError, which names it
    assert order.index("ramwright.design.manifest") < order.index("ramwright.design.design")


def test_no_module_imports_anothers_private_name():
    private = [
        f"{path.relative_to(ROOT)}: {alias.name}"
        for package in PACKAGES
        for path in (ROOT / package).rglob("*.py")
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.ImportFrom)
        for alias in node.names
        if alias.name.startswith("_") and not alias.name.endswith("__")
    ]
    assert private == []
