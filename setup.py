"""The build steps that pyproject.toml cannot state."""

import os
import runpy
import shutil
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.command.build_py import build_py

MACHINE = Path("src/rectoverso/machine")
DATA_FOLDERS = ("grammars", "transfer", "protos", "weights")


def declare_layout_constants() -> None:
    """Restate layout.py as a C enum, so that the compiled machine folds its constants."""
    constants = runpy.run_path(str(MACHINE / "layout.py"))
    members = "".join(f"    {k} = {v}\n" for k, v in constants.items() if k.isupper())
    declaration = f"# Written by setup.py from layout.py.\ncdef enum:\n{members}"
    target = MACHINE / "layout.pxd"
    if not target.exists() or target.read_text() != declaration:
        target.write_text(declaration)


def machine_extensions() -> list[Extension]:
    """Compile each module of the machine that has C declarations beside it."""
    declare_layout_constants()
    names = sorted(path.stem for path in MACHINE.glob("*.pxd") if path.stem != "layout")
    flags = [] if os.name == "nt" else ["-O2", "-g0"]  # Half the build time of the defaults.
    extensions = cythonize(
        [
            Extension(
                f"rectoverso.machine.{name}", [f"{MACHINE}/{name}.py"], extra_compile_args=flags
            )
            for name in names
        ],
        build_dir="build",
        include_path=["src"],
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


class BuildAllOrNone(build_ext):
    """The machine's compiled modules share C structures, so they cannot mix with plain ones."""

    def build_extensions(self) -> None:
        super().build_extensions()
        built = [Path(self.get_ext_fullpath(extension.name)) for extension in self.extensions]
        if not all(path.exists() for path in built):
            for path in built:
                path.unlink(missing_ok=True)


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
    cmdclass={"build_ext": BuildAllOrNone, "build_py": BuildWithData},
)
