"""Which system this is."""

import platform

DEFAULT_SUITE = "trixie"


def is_debian() -> bool:
    try:
        return platform.system() == "Linux" and platform.freedesktop_os_release().get("ID") == "debian"
    except OSError:
        return False
