"""Builds the wheel. It needs nothing from a package index: one compilation, and a zip file of the result."""

from __future__ import annotations

import base64
import hashlib
import os
import platform
import re
import shutil
import subprocess
import sys
import sysconfig
import tempfile
import zipfile
from pathlib import Path
from xml.etree import ElementTree

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
SUFFIX = {"darwin": ".dylib", "win32": ".dll"}.get(sys.platform, ".so")

METADATA = """\
Metadata-Version: 2.1
Name: modfair
Version: {version}
Summary: Fair clusterings of networks, proven optimal: modification-fair cluster editing.
Author: The ModFairCE contributors
License: MIT
Classifier: Typing :: Typed
Requires-Python: >=3.9
Description-Content-Type: text/markdown

{manual}"""


class UnsupportedOperation(Exception):
    """Tells a build tool to make the wheel straight from the checkout."""


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    raise UnsupportedOperation("The source is the whole repository. Build a wheel, or install from its git URL.")


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    version = ElementTree.parse(ROOT / "Directory.Build.props").findtext(".//Version")
    library = _compile()
    tag, info = f"py3-none-{_platform(library)}", f"modfair-{version}.dist-info"
    sources = sorted(path for path in (HERE / "modfair").rglob("*") if path.suffix in (".py", ".typed"))
    files = {
        **{path.relative_to(HERE).as_posix(): path.read_bytes() for path in sources},
        f"modfair/libmodfair{SUFFIX}": library,
        f"{info}/LICENSE": (ROOT / "LICENSE").read_bytes(),
        f"{info}/METADATA": METADATA.format(version=version, manual=(ROOT / "docs/python.md").read_text("utf-8")).encode(),
        f"{info}/WHEEL": f"Wheel-Version: 1.0\nGenerator: modfair\nRoot-Is-Purelib: false\nTag: {tag}\n".encode(),
    }
    record = "".join(f"{name},sha256={_digest(content)},{len(content)}\n" for name, content in files.items())
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()

    wheel = f"modfair-{version}-{tag}.whl"
    with zipfile.ZipFile(Path(wheel_directory, wheel), "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return wheel


def _compile() -> bytes:
    dotnet = shutil.which("dotnet")
    if dotnet is None:
        raise SystemExit("Building modfair needs the .NET 10 SDK, with dotnet on the PATH. Its wheel needs none.")
    with tempfile.TemporaryDirectory() as folder:
        command = [dotnet, "publish", "src/ModFairCE.Native", "-c", "Release", "--use-current-runtime", "-o", folder]
        options = ["--disable-build-servers", "-v", "quiet", "-p:RunAnalyzers=false"]
        subprocess.run([*command, *options], cwd=ROOT, env={**os.environ, "DOTNET_CLI_TELEMETRY_OPTOUT": "1"}, check=True)
        return Path(folder, f"ModFairCE.Native{SUFFIX}").read_bytes()


def _platform(library: bytes) -> str:
    """On Linux the library needs only the C library, so the newest of its symbols that it names decides the tag."""
    needed = [int(minor) for minor in re.findall(rb"\0GLIBC_2\.(\d+)", library)]
    if needed:
        return f"manylinux_2_{max(needed)}_{platform.machine()}"
    return re.sub(r"[-.]", "_", sysconfig.get_platform())


def _digest(content: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
