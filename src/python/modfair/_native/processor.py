"""Checks the processor, since the library would end the process on one that lacks its instructions."""

from __future__ import annotations

import ctypes
import platform
import sys
from pathlib import Path

# The instructions of x86-64-v3, by name. For each: glibc's number of its CPUID leaf, the register and the bit.
_NEEDED = {
    "avx": (0, 2, 28), "fma": (0, 2, 12), "movbe": (0, 2, 22),
    "avx2": (1, 1, 5), "bmi1": (1, 1, 3), "bmi2": (1, 1, 8), "lzcnt": (2, 2, 5),
}

# Of a leaf, glibc keeps four registers as the processor gives them, and then four with only what may be used.
_USABLE = 4
_WINDOWS_AVX2 = 40


def check() -> None:
    missing = _missing() if platform.machine().lower() in ("x86_64", "amd64") else []
    if missing:
        raise RuntimeError(
            f"modfair needs a processor with AVX2 (x86-64-v3), and this one lacks {', '.join(missing)}. In a virtual machine, "
            "pass the host's processor through. Otherwise use the command-line tool, which runs on any processor."
        )


def _missing() -> list[str]:
    if sys.platform == "win32":
        return [] if ctypes.windll.kernel32.IsProcessorFeaturePresent(_WINDOWS_AVX2) else ["avx2"]
    system = ctypes.CDLL(None)
    if sys.platform == "darwin":
        present, size = ctypes.c_int(0), ctypes.c_size_t(ctypes.sizeof(ctypes.c_int))
        system.sysctlbyname(b"hw.optional.avx2_0", ctypes.byref(present), ctypes.byref(size), None, ctypes.c_size_t(0))
        return [] if present.value else ["avx2"]

    # glibc asks the processor itself, and so is right under an emulator too, where /proc describes the host.
    leaf = getattr(system, "__x86_get_cpuid_feature_leaf", None)
    if leaf is None:
        return [] if "avx2" in Path("/proc/cpuinfo").read_text().split() else ["avx2"]
    leaf.restype = ctypes.POINTER(ctypes.c_uint)
    return [name for name, (number, register, bit) in _NEEDED.items() if not leaf(number)[_USABLE + register] >> bit & 1]
