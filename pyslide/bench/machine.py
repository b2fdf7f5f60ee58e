"""Internal. Describes the hardware that a run is measured on."""

import os
import platform
import re
from functools import cache
from pathlib import Path


@cache
def this_machine() -> str:
    details = Path("/proc/cpuinfo")
    named = re.search(r"model name\s*: (.*)", details.read_text()) if details.exists() else None
    gigabytes = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    processor = named[1] if named else platform.machine()
    return f"{processor} ({os.cpu_count()} cores, {gigabytes:.0f} GB, {platform.system()})"
