"""Downloads Debian packages with a private apt state: no root, and no change to the system."""

import os
import re
from collections.abc import Sequence
from pathlib import Path

from pyslide.driver import process
from pyslide.errors import ToolError

KEYRING = Path("/usr/share/keyrings/debian-archive-keyring.gpg")

# Read after the host's configuration, whose proxies still apply. Its hooks would touch the system,
# its pins would hold back another suite, and it may have switched the signature checks off.
_SETTINGS = """\
#clear APT::Update;
#clear APT::Architectures;
#clear APT::Default-Release;
#clear DPkg;
APT::Update::Error-Mode "any";
APT::Get::AllowUnauthenticated "false";
APT::Get::Force-Yes "false";
Acquire::AllowInsecureRepositories "false";
Acquire::AllowWeakRepositories "false";
Acquire::AllowDowngradeToInsecureRepositories "false";
Acquire::Retries "2";
"""


def host_mirrors() -> list[str]:
    """The host's sources that may be Debian's main archive, likeliest first. Apt reads both formats."""
    listing = _apt(
        [
            "indextargets",
            "--no-release-info",
            "--format",
            "$(IDENTIFIER) $(COMPONENT) $(RELEASE) $(REPO_URI)",
        ],
        "read this machine's apt sources",
    )
    found = re.findall(r"^Packages main [a-z]+(?:-updates)? (?!cdrom:)(\S+)$", listing, re.MULTILINE)
    # Other vendors also name their suites after Debian's. The signature check tells them apart.
    return sorted(dict.fromkeys(found), key=lambda uri: not uri.endswith("/debian/"))


def download(suite: str, packages: Sequence[str], folder: Path) -> list[Path]:
    """The packages and all that they depend on, checked against the keys of Debian's archive."""
    if not KEYRING.is_file():
        raise ToolError(f"{KEYRING} is missing, so signatures cannot be checked; install {KEYRING.stem}")
    mirrors = host_mirrors()
    if not mirrors:
        raise ToolError("this machine's apt sources name no Debian mirror with the component `main`")
    failures = []
    for number, mirror in enumerate(mirrors):
        state = folder / str(number)
        options = _private_state(state, mirror, suite)
        try:
            _apt([*options, "update"], f"get a signed index of {suite}")
        except ToolError as error:
            failures.append(str(error))
            continue
        wanted = ["install", "--yes", "--download-only", "--no-install-recommends", *packages]
        _apt([*options, *wanted], f"download {packages[0]} from {suite}")
        return sorted((state / "cache" / "archives").glob("*.deb"))
    raise ToolError("\n".join(failures))


def unpack(packages: Sequence[Path], root: Path) -> None:
    """Their files alone. No install script runs."""
    root.mkdir(parents=True)
    for package in packages:
        finished = process.run(["dpkg-deb", "--extract", package, root])
        if finished.returncode != 0:
            raise ToolError(f"cannot unpack {package.name}: {finished.stderr.strip()}")


def _private_state(state: Path, mirror: str, suite: str) -> list[str]:
    for name in ("lists/partial", "cache/archives/partial", "sources", "nothing", "log"):
        (state / name).mkdir(parents=True)
    (state / "empty").touch()
    (state / "apt.conf").write_text(_SETTINGS, encoding="utf-8")
    # Apt copies from a local mirror only when told to, and would otherwise leave nothing to unpack.
    uri = re.sub(r"^file:", "copy:", mirror)
    (state / "sources" / "debian.sources").write_text(
        f"Types: deb\nURIs: {uri}\nSuites: {suite}\nComponents: main\n"
        f"Targets: Packages\nSigned-By: {KEYRING}\n",
        encoding="utf-8",
    )
    places = {
        "Dir::State::lists": "lists",
        "Dir::State::status": "empty",
        "Dir::State::extended_states": "extended_states",
        "Dir::Cache": "cache",
        "Dir::Cache::archives": "cache/archives",
        "Dir::Cache::pkgcache": "cache/pkgcache.bin",
        "Dir::Cache::srcpkgcache": "cache/srcpkgcache.bin",
        "Dir::Etc::sourcelist": "empty",
        "Dir::Etc::sourceparts": "sources",
        "Dir::Etc::preferences": "empty",
        "Dir::Etc::preferencesparts": "nothing",
        "Dir::Log": "log",
    }
    options = ["-qq", "-c", str(state / "apt.conf")]
    return options + [word for key, name in places.items() for word in ("-o", f"{key}={state / name}")]


def _apt(words: Sequence[str], purpose: str) -> str:
    finished = process.run(["apt-get", *words], environment={**os.environ, "LC_ALL": "C"})
    if finished.returncode != 0:
        said = [line for line in finished.stderr.splitlines() if "unsandboxed" not in line]
        raise ToolError("\n  ".join([f"apt could not {purpose}:", *said]))
    return finished.stdout
