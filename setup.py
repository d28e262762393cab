"""The build steps that pyproject.toml cannot state."""

import ast
import os
import runpy
import shutil
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup
from setuptools.command.build_py import build_py

MACHINE = Path("src/rectoverso/machine")
MACHINE_MODULES = ("cells", "heap", "supply", "tables", "resolver", "search", "replay", "forest")
JOINED = Path("build/joined/rectoverso/machine")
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
        "_compiled.py": "".join(map(source_of, MACHINE_MODULES)),
    }
    JOINED.mkdir(parents=True, exist_ok=True)
    for package in (JOINED, JOINED.parent):  # Cython finds a module's declarations by its package.
        (package / "__init__.py").touch()
    for name, text in texts.items():
        if not (JOINED / name).exists() or (JOINED / name).read_text() != text:
            (JOINED / name).write_text(text)
    return JOINED / "_compiled.py"


def machine_extensions() -> list[Extension]:
    """Compile the machine."""
    flags = [] if os.name == "nt" else ["-O2", "-finline-limit=200", "-g0"]
    sources = [str(joined_machine())]
    extensions = cythonize(
        [Extension("rectoverso.machine._compiled", sources, extra_compile_args=flags)],
        compiler_directives={
            "annotation_typing": False,
            "infer_types": True,
            # The machine checks its own capacities, once for a burst of writes.
            "boundscheck": False,
            "wraparound": False,
            "initializedcheck": False,
            "cdivision": True,
        },
    )
    for extension in extensions:
        extension.optional = True  # Without a C compiler the same source runs as Python.
    return extensions


class BuildWithData(build_py):
    """Put the data folders inside the package, where `resources.ROOT` looks for them."""

    def run(self) -> None:
        super().run()
        if self.editable_mode:  # A checkout's folders are read where they are.
            return
        data = Path(self.build_lib, "rectoverso", "data")
        shutil.rmtree(data, ignore_errors=True)  # An earlier build's files may have been deleted.
        for folder in DATA_FOLDERS:
            unwanted = shutil.ignore_patterns(".*", "*.py", "__pycache__")
            shutil.copytree(folder, data / folder, ignore=unwanted)


setup(
    ext_modules=machine_extensions(),
    cmdclass={"build_py": BuildWithData},
)
