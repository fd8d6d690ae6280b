"""Loads modules from text as one package, and leaves no trace of it in the kernel."""

from __future__ import annotations

import importlib
import importlib.abc
import importlib.machinery
import sys
from types import ModuleType

# Not shaolin_elements, of which the kernel may have another version.
PACKAGE = "_shaolin_elements_page"


class TextImporter(importlib.abc.MetaPathFinder, importlib.abc.Loader):
    def __init__(self, modules: dict[str, str]) -> None:
        self.sources = {PACKAGE: ""} | {f"{PACKAGE}.{name}": text for name, text in modules.items()}

    def find_spec(
        self, name: str, path: object = None, target: object = None
    ) -> importlib.machinery.ModuleSpec | None:
        if name not in self.sources:
            return None
        return importlib.machinery.ModuleSpec(name, self, is_package=name == PACKAGE)

    def exec_module(self, module: ModuleType) -> None:
        name = module.__name__
        exec(compile(self.sources[name], f"<{name}>", "exec", dont_inherit=True), vars(module))


def load(modules: dict[str, str], name: str) -> ModuleType:
    importer = TextImporter(modules)
    sys.meta_path.insert(0, importer)
    try:
        return importlib.import_module(f"{PACKAGE}.{name}")
    finally:
        # Another page may bring other modules of the same names to this kernel.
        sys.meta_path.remove(importer)
        for loaded in importer.sources:
            sys.modules.pop(loaded, None)
