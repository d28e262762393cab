"""How many cores this process can keep busy."""

import contextlib
import math
import os
from pathlib import Path

_QUOTA = Path("/sys/fs/cgroup/cpu.max")


def usable_cores(quota_file: Path = _QUOTA) -> int:
    """Count the cores. A container sees all its host's, whatever its own share."""
    cores = os.cpu_count() or 1
    if hasattr(os, "sched_getaffinity"):
        cores = len(os.sched_getaffinity(0))
    with contextlib.suppress(OSError, ValueError):  # With no limit, the quota is "max".
        quota, period = map(int, quota_file.read_text(encoding="ascii").split())
        cores = min(cores, math.ceil(quota / period))
    return cores
