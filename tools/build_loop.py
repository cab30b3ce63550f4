"""The build hook that compiles the hot loop. Where that fails, the plain loop serves."""

import os
import runpy
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

_DIRECTIVES = (
    # Left to infer types, Cython takes the big integers for C ones, and they overflow.
    "infer_types=False,annotation_typing=False,"
    "cdivision=True,initializedcheck=False,auto_pickle=False,binding=False"
)
_QUICK_BUILD = "-O2 -g0 -fwrapv -DNDEBUG"  # builds in half the time that Python's own flags take


def compiled(root: Path, scratch: Path) -> dict[Path, Path]:
    """Compiles a copy of the modules. Gives each file made, and its place under the root."""
    layout = runpy.run_path(str(root / "tokeniser" / "compiled.py"))
    for source in layout["sources"]():
        copy = scratch / source.relative_to(root)
        copy.parent.mkdir(parents=True, exist_ok=True)
        copy.with_name("__init__.py").touch()
        shutil.copy(source, copy)
    command = [sys.executable, "-m", "Cython.Build.Cythonize", "-3", "-i", "-X", _DIRECTIVES]
    modules = [f"tokeniser/{module}.py" for module in layout["MODULES"]]
    flags = {"CFLAGS": f"{_QUICK_BUILD} {os.environ.get('CFLAGS', '')}"}
    subprocess.run([*command, *modules], cwd=scratch, env=os.environ | flags, check=True)
    made = {
        file: file.parent.relative_to(scratch) / layout["FOLDER"] / file.name
        for file in scratch.glob("tokeniser/**/*")
        if file.suffix in (".so", ".pyd")
    }
    if len(made) != len(modules):  # Cython's parallel build may fail in silence
        raise OSError("a module was not compiled")
    stamp = scratch / "stamp"
    stamp.write_text(layout["fingerprint"]())
    return made | {stamp: layout["STAMP"].relative_to(root)}


class LoopHook(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._scratch = tempfile.TemporaryDirectory()
        try:
            made = compiled(Path(self.root), Path(self._scratch.name))
        except (subprocess.CalledProcessError, OSError):
            self.app.display_warning("The loop could not be compiled, so plain Python will run.")
            return
        if version == "editable":
            for outdated in {place.parent for place in made.values()}:
                shutil.rmtree(Path(self.root, outdated), ignore_errors=True)
        for file, place in made.items():
            if version == "editable":
                Path(self.root, place).parent.mkdir(exist_ok=True)
                shutil.move(file, Path(self.root, place))
            else:
                build_data["force_include"][str(file)] = place.as_posix()
                build_data.update(pure_python=False, infer_tag=True)

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._scratch.cleanup()
