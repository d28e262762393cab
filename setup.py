"""The build steps that pyproject.toml cannot state."""

import runpy
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup

MACHINE = Path("src/rectoverso/machine")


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
    extensions = cythonize(
        [Extension(f"rectoverso.machine.{name}", [f"{MACHINE}/{name}.py"]) for name in names],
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


setup(ext_modules=machine_extensions())
