"""Compiles the engine ahead of time, and puts it into the wheel."""

import os
import pathlib
import platform
import shutil
import subprocess
import sysconfig
import tempfile
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


# The number of its type arguments differs between versions of hatchling.
class NativeEngine(BuildHookInterface):  # type: ignore[type-arg]
    """Set ASYMQECC_LINKER to a C compiler whose sysroot has an older glibc, and the wheel runs on older systems."""

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if shutil.which("dotnet") is None:
            raise RuntimeError("Building asymqecc needs the .NET 10 SDK on the PATH. A wheel that is built needs none.")

        self._folder = tempfile.TemporaryDirectory()
        output = pathlib.Path(self._folder.name, "native")
        options = ["-p:Native=true", "-p:RunAnalyzers=false", "-p:NuGetAudit=false", "--disable-build-servers"]
        if linker := os.environ.get("ASYMQECC_LINKER"):
            options.append(f"-p:CppCompilerAndLinker={linker}")
        folders = ["--artifacts-path", self._folder.name, "--output", str(output)]
        project = str(pathlib.Path(self.root, "AsymQecc.Python.csproj"))
        subprocess.run(["dotnet", "publish", project, "--use-current-runtime", *folders, *options], check=True)

        [library] = (path for path in output.glob("AsymQecc.Python.*") if path.suffix in {".so", ".dylib", ".dll"})
        build_data["force_include"][str(library)] = f"asymqecc/engine{library.suffix}"

        # It calls nothing of Python's, so any version will do. auditwheel can widen the platform's tag afterwards.
        build_data["pure_python"] = False
        build_data["tag"] = "py3-none-" + _platform()

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._folder.cleanup()


def _platform() -> str:
    """As a wheel names it. On macOS, Python itself may be built for more processors and older systems."""
    if sysconfig.get_platform().startswith("macosx"):
        return f"macosx_{platform.mac_ver()[0].split('.')[0]}_0_{platform.machine()}"
    return sysconfig.get_platform().replace("-", "_").replace(".", "_")
