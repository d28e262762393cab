"""The build steps that pyproject.toml cannot state."""

import ast
import compileall
import os
import runpy
import shutil
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup
from setuptools.command.build_py import build_py

PACKAGE = Path("src/rectoverso")
MACHINE = PACKAGE / "machine"
MACHINE_MODULES = (
    "cells",
    "heap",
    "supply",
    "outlook",
    "tables",
    "resolver",
    "chooser",
    "search",
    "replay",
    "forest",
)
JOINED = Path("build/joined/rectoverso/machine")
# The machine checks its own capacities, once for a burst of writes.
MACHINE_DIRECTIVES = (
    "infer_types=True, boundscheck=False, wraparound=False, initializedcheck=False, cdivision=True"
)
DATA_FOLDERS = ("grammars", "transfer", "protos", "weights")


def source_of(module: str) -> str:
    """Give a module of the machine without what it imports from the others."""

    def is_import(statement: ast.stmt) -> bool:
        origins = (n.module or "" for n in ast.walk(statement) if isinstance(n, ast.ImportFrom))
        return any(origin.startswith("rectoverso.machine") for origin in origins)

    statements = ast.parse((MACHINE / f"{module}.py").read_text()).body[1:]
    return "".join(f"{ast.unparse(each)}\n" for each in statements if not is_import(each))


def joined_machine() -> Path:
    """Write the machine as one module, so that the C compiler can inline across its classes."""
    constants = runpy.run_path(str(MACHINE / "layout.py"))
    members = "".join(f"    {k} = {v}\n" for k, v in constants.items() if k.isupper())
    declarations = "\n".join((MACHINE / f"{module}.pxd").read_text() for module in MACHINE_MODULES)
    texts = {
        "_compiled.pxd": f"cimport cython\ncdef enum:\n{members}\n{declarations}",
        "_compiled.py": f"# cython: {MACHINE_DIRECTIVES}\n"
        + "".join(map(source_of, MACHINE_MODULES)),
    }
    JOINED.mkdir(parents=True, exist_ok=True)
    for package in (JOINED, JOINED.parent):  # Cython finds a module's declarations by its package.
        (package / "__init__.py").touch()
    for name, text in texts.items():
        if not (JOINED / name).exists() or (JOINED / name).read_text() != text:
            (JOINED / name).write_text(text)
    return JOINED / "_compiled.py"


def compiled_sources() -> dict[str, Path]:
    """Name what is compiled: the machine, and any other module with declarations beside it."""
    joined = {MACHINE / f"{module}.pxd" for module in MACHINE_MODULES}
    declared = (path for path in sorted(PACKAGE.rglob("*.pxd")) if path not in joined)
    sources = {
        ".".join(path.with_suffix("").parts[1:]): path.with_suffix(".py") for path in declared
    }
    return {"rectoverso.machine._compiled": joined_machine(), **sources}


def extensions_to_build() -> list[Extension]:
    """Translate the sources to C."""

    def flags(name: str) -> list[str]:
        # Code that mostly calls Python gains nothing from a slower compilation.
        level = ["-O2", "-finline-limit=200"] if name.endswith("._compiled") else ["-O1"]
        return [] if os.name == "nt" else [*level, "-g0"]

    extensions = cythonize(
        [
            Extension(name, [str(path)], extra_compile_args=flags(name))
            for name, path in compiled_sources().items()
        ],
        build_dir="build/c",
        include_path=["src"],
        compiler_directives={"annotation_typing": False, "infer_types": None},
    )
    for extension in extensions:
        extension.optional = True  # Without a C compiler the same source runs as Python.
    return extensions


class BuildWithData(build_py):
    """Put the data folders inside the package, where `resources.ROOT` looks for them."""

    def run(self) -> None:
        super().run()
        if self.editable_mode:  # A checkout's folders are read where they are.
            for folder in ("src", "services"):  # As pip does for a wheel.
                compileall.compile_dir(folder, quiet=1)
            return
        data = Path(self.build_lib, "rectoverso", "data")
        shutil.rmtree(data, ignore_errors=True)  # An earlier build's files may have been deleted.
        for folder in DATA_FOLDERS:
            unwanted = shutil.ignore_patterns(".*", "*.py", "__pycache__")
            shutil.copytree(folder, data / folder, ignore=unwanted)


setup(
    ext_modules=extensions_to_build(),
    options={"build_ext": {"parallel": os.cpu_count()}},
    cmdclass={"build_py": BuildWithData},
)
