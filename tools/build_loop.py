"""The build hook that compiles the hot loop. Where that fails, the plain loop serves."""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

_FOLDER = "tokeniser/matching"
_MODULES = ("loop", "letters")
# Left to infer types, Cython takes the big integers for C ones, and they overflow.
_DIRECTIVES = "infer_types=False,annotation_typing=False,wraparound=False,initializedcheck=False,cdivision=True"


def compiled(root: Path, scratch: Path) -> list[Path]:
    """Compiles a copy of each module as `_module`, which carries the source that it came from."""
    for name in _MODULES:
        source = (root / _FOLDER / f"{name}.py").read_text(encoding="utf-8")
        (scratch / f"_{name}.py").write_text(f"{source}\nSOURCE = {source!r}\n", encoding="utf-8")
        shutil.copy(root / _FOLDER / f"{name}.pxd", scratch / f"_{name}.pxd")
    cythonize = [sys.executable, "-m", "Cython.Build.Cythonize", "-3", "-i", "-X", _DIRECTIVES]
    subprocess.run([*cythonize, *(f"_{name}.py" for name in _MODULES)], cwd=scratch, check=True)
    return [file for file in scratch.iterdir() if file.suffix in (".so", ".pyd")]


class LoopHook(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._scratch = tempfile.TemporaryDirectory()
        try:
            libraries = compiled(Path(self.root), Path(self._scratch.name))
        except (subprocess.CalledProcessError, OSError):
            self.app.display_warning("The loop could not be compiled, so plain Python will run.")
            return
        for library in libraries:
            if version == "editable":
                shutil.move(library, Path(self.root, _FOLDER, library.name))
            else:
                build_data["force_include"][str(library)] = f"{_FOLDER}/{library.name}"
                build_data.update(pure_python=False, infer_tag=True)

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._scratch.cleanup()
