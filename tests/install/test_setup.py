import shutil
import signal
import subprocess
from pathlib import Path

import pytest

from pyslide import ToolError, cli
from pyslide.install import apt
from pyslide.install.systems import is_debian
from pyslide.paths import cache_path
from support import run_pyslide

# An empty archive, signed by a throwaway key that is not Debian's.
STRANGER = Path(__file__).with_name("stranger_mirror")
on_debian = pytest.mark.skipif(not is_debian(), reason="apt is used only on Debian")


@pytest.fixture
def host_sources(write, tmp_path, monkeypatch):
    """Replaces the machine's apt sources by one file, on a host that has switched its checks off."""

    def host_sources(name, text):
        settings = f"""Dir::Etc::sourcelist "/dev/null"; Dir::Etc::sourceparts "{tmp_path}/apt/sources";
        Acquire::AllowInsecureRepositories "true"; APT::Get::AllowUnauthenticated "true";
        APT::Update::Pre-Invoke {{ "touch {tmp_path}/hook-ran"; }};"""
        write(f"apt/sources/{name}", text)
        monkeypatch.setenv("APT_CONFIG", str(write("apt/apt.conf", settings)))

    return host_sources


@pytest.fixture
def mirror(write, tmp_path, host_sources):
    write("debian/dists/trixie/InRelease", (STRANGER / "InRelease").read_bytes())
    for architecture in ("amd64", "arm64", "i386", "ppc64el", "riscv64", "s390x"):
        write(f"debian/dists/trixie/main/binary-{architecture}/Packages", "")
    host_sources(
        "a.list", f"deb [trusted=yes signed-by={STRANGER}/key.asc] file:{tmp_path}/debian trixie main"
    )
    return tmp_path / "debian" / "dists" / "trixie"


@on_debian
@pytest.mark.parametrize(
    ("name", "text"),
    [
        (
            "old.list",
            "# deb file:/off/debian bookworm main\ndeb file:/vendor bookworm main\n"
            "deb file:/other/debian bookworm stable\ndeb file:/safe bookworm-security main\n"
            "deb-src file:/source/debian bookworm main\n"
            "deb [check-date=no] file:/mirror/debian bookworm contrib main\n",
        ),
        (
            "new.sources",
            "Types: deb\nURIs: file:/off/debian\nSuites: trixie\nComponents: main\nEnabled: no\n\n"
            "Types: deb\nURIs: file:/vendor\nSuites: trixie\nComponents: main\n\n"
            "Types: deb deb-src\n# a comment\nURIs: file:/mirror/debian\nSuites: trixie\n trixie-updates\n"
            "Components: main contrib\n",
        ),
    ],
    ids=["one-line", "deb822"],
)
def test_the_mirror_comes_from_the_hosts_sources(host_sources, name, text):
    host_sources(name, text)
    assert apt.host_mirrors() == ["file:/mirror/debian/", "file:/vendor/"]


@on_debian
def test_an_archive_that_debian_did_not_sign_is_refused(mirror, bare_machine, tmp_path, monkeypatch):
    finished = run_pyslide("setup")
    assert finished.returncode == 2
    assert "could not get a signed index" in finished.stderr
    assert "not signed" in finished.stderr
    assert [path.name for path in cache_path().iterdir()] == [".lock"]
    assert not (tmp_path / "hook-ran").exists()
    # The signature was the only thing wrong: with the stranger's key, apt goes on to find no package.
    monkeypatch.setattr(apt, "KEYRING", STRANGER / "key.asc")
    with pytest.raises(ToolError, match="Unable to locate package minizinc"):
        apt.download("trixie", ["minizinc"], tmp_path / "state")


@on_debian
def test_an_unsigned_archive_is_refused(mirror, tmp_path):
    signed = (mirror / "InRelease").read_text()
    (mirror / "Release").write_text(signed[signed.index("Suite:") : signed.index("-----BEGIN PGP SIGNATURE")])
    (mirror / "InRelease").unlink()
    with pytest.raises(ToolError, match="not signed"):
        apt.download("trixie", ["minizinc"], tmp_path / "state")


@on_debian
def test_a_suite_is_a_plain_name(home, capsys):
    assert cli.main(["setup", "--suite", "../trixie"]) == 2
    assert "name of a Debian release" in capsys.readouterr().err


def test_nothing_is_fetched_when_nothing_is_missing(home, capsys):
    assert cli.main(["setup"]) == 0
    assert "with gecode and chuffed" in capsys.readouterr().out
    assert not cache_path().exists()


@on_debian
@pytest.mark.sweep
def test_a_killed_setup_leaves_nothing_usable_and_the_next_one_works(
    bare_machine, minizinc_like, write, script
):
    old = minizinc_like(bare_machine, chuffed=False)
    # Unpacks one package, and then kills the set-up that called it.
    fatal = script(bare_machine / "dpkg-deb", f'{shutil.which("dpkg-deb")} "$@"; kill -KILL $PPID')
    assert run_pyslide("setup").returncode == -signal.SIGKILL
    fatal.unlink()
    assert any((cache_path() / ".staging" / "new" / "root").iterdir())
    assert run_pyslide("path", "--bin").stdout == f"{old.parent}\n"

    finished = run_pyslide("setup")
    assert finished.returncode == 0, finished.stderr
    assert sorted(path.name for path in cache_path().iterdir()) == [".lock", "suite.txt", "trixie"]
    assert run_pyslide("doctor").returncode == 0

    # As a cache from before HiGHS was provided. It gains HiGHS, and keeps its other files.
    launcher = cache_path() / "trixie" / "bin" / "minizinc"
    best = [write("best.mzn", "var 1..3: x; solve maximize x;"), "--solver", "highs"]
    assert run_pyslide("solve", *best).stdout.startswith("x = 3;")
    for library in list(cache_path().glob("trixie/root/usr/lib/*/libhighs*")):
        library.unlink()
    assert run_pyslide("solve", *best).returncode == 2
    before = launcher.stat()
    assert "It also runs highs" in run_pyslide("setup").stdout
    assert run_pyslide("solve", *best).stdout.startswith("x = 3;")
    assert (launcher.stat().st_ino, launcher.stat().st_mtime) == (before.st_ino, before.st_mtime)

    # As a user would put it on PATH, and with no --solver.
    old.unlink()
    old.symlink_to(Path(run_pyslide("path", "--bin").stdout.strip(), "minizinc"))
    plain = subprocess.check_output(["minizinc", write("m.mzn", "var 1..1: x;")], text=True)
    assert plain == "x = 1;\n----------\n"
    shutil.rmtree(cache_path())
