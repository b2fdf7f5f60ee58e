"""Fetches a file of the makers' release, and checks it against their checksum."""

import hashlib
import http.client
import os
import re
import urllib.error
import urllib.request
from pathlib import Path

from pyslide.errors import ToolError

VARIABLE = "PYSLIDE_RELEASES"
_RELEASES = "https://github.com/MiniZinc/MiniZincIDE/releases/download"
_SECONDS_OF_SILENCE = 60
_LARGEST_FILE = 2**30
_LARGEST_CHECKSUM = 2**16


def fetch(version: str, name: str, folder: Path, *, has_checksum: bool) -> Path:
    release = f"{(os.environ.get(VARIABLE) or _RELEASES).rstrip('/')}/{version}"
    expected = _published_checksum(release, name, folder) if has_checksum else None
    _copy(f"{release}/{name}", folder / name, _LARGEST_FILE)
    with (folder / name).open("rb") as file:
        found = hashlib.file_digest(file, "sha256").hexdigest()
    if expected not in (None, found):
        raise ToolError(f"{release}/{name} has the SHA-256 checksum {found}, but its makers give {expected}")
    return folder / name


def _published_checksum(release: str, name: str, folder: Path) -> str:
    url, copy = f"{release}/{Path(name).with_suffix('.sha256')}", folder / "checksum"
    _copy(url, copy, _LARGEST_CHECKSUM)
    # The digits start the file, or in that of Windows' certutil fill its second line, perhaps in pairs.
    found = re.search(rb"^((?:[0-9a-fA-F]{2} ?){32})(?![0-9a-fA-F]\b)", copy.read_bytes(), re.MULTILINE)
    if found is None:
        raise ToolError(f"{url} holds no SHA-256 checksum")
    return found[1].decode().replace(" ", "").lower()


def _copy(url: str, path: Path, limit: int) -> None:
    try:
        with urllib.request.urlopen(url, timeout=_SECONDS_OF_SILENCE) as response, path.open("wb") as file:
            announced = int(response.headers.get("Content-Length") or 0)
            while max(announced, file.tell()) <= limit and (part := response.read(2**20)):
                file.write(part)
            size = file.tell()
    except (OSError, ValueError, http.client.HTTPException) as error:
        reason = error.reason if isinstance(error, urllib.error.URLError) else error
        raise ToolError(f"cannot download {url}: {reason}") from error
    if max(announced, size) > limit:
        raise ToolError(f"{url} is larger than the limit of {limit:,} bytes")
    if size < announced:
        raise ToolError(f"cannot download {url}: it broke off after {size:,} of {announced:,} bytes")
