"""The build hook that compiles the hot loop. Where that fails, the plain loop serves."""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

_FOLDER = "tokeniser/matching"
# Left to infer types, Cython takes the big integers for C ones, and they overflow.
_DIRECTIVES = (
    "language_level=3,infer_types=False,annotation_typing=False,wraparound=False,cdivision=True"
)


def compile_loop(root: Path, scratch: Path) -> Path:
    """Compiles a copy of loop.py as `_loop`, which carries the source that it was made from."""
    source = (root / _FOLDER / "loop.py").read_text(encoding="utf-8")
    (scratch / "_loop.py").write_text(f"{source}\nSOURCE = {source!r}\n", encoding="utf-8")
    shutil.copy(root / _FOLDER / "loop.pxd", scratch / "_loop.pxd")
    command = [sys.executable, "-m", "Cython.Build.Cythonize", "-i", "-X", _DIRECTIVES, "_loop.py"]
    subprocess.run(command, cwd=scratch, check=True)
    (library,) = (file for file in scratch.glob("_loop.*") if file.suffix in (".so", ".pyd"))
    return library


class LoopHook(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._scratch = tempfile.TemporaryDirectory()
        try:
            library = compile_loop(Path(self.root), Path(self._scratch.name))
        except (subprocess.CalledProcessError, OSError, ValueError):
            self.app.display_warning("The loop could not be compiled, so plain Python will run.")
            return
        if version == "editable":
            shutil.move(library, Path(self.root, _FOLDER, library.name))
        else:
            build_data["force_include"][str(library)] = f"{_FOLDER}/{library.name}"
            build_data.update(pure_python=False, infer_tag=True)

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._scratch.cleanup()
