"""Set-up beyond Debian, against a local server that imitates the makers' release.

The imitation holds scripts that run this machine's MiniZinc and solvers. The tools of macOS and the Windows
installer are scripts too.
"""

import hashlib
import http.server
import json
import shlex
import shutil
import tarfile
import threading
from functools import partial

import pytest

import pyslide
from pyslide import cli
from pyslide.driver.toolchain import find_toolchain
from pyslide.install import download
from pyslide.install.bundle import VERSION
from pyslide.paths import cache_path

LINUX = f"MiniZincIDE-{VERSION}-bundle-linux-x86_64"
WINDOWS = f"MiniZincIDE-{VERSION}-bundled-setup-win64"


class Release(http.server.SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass

    def copyfile(self, source, destination):
        self.server.asked.append(self.path)
        destination.write(source.read(self.server.breaks_after))


@pytest.fixture
def server(bare_machine, tmp_path, monkeypatch):
    handler = partial(Release, directory=tmp_path / "releases")
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        server.asked, server.breaks_after = [], None
        monkeypatch.setenv(download.VARIABLE, f"http://127.0.0.1:{server.server_port}")
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        yield server
        server.shutdown()


@pytest.fixture
def system(monkeypatch):
    def system(name, machine="x86_64"):
        monkeypatch.setattr("platform.freedesktop_os_release", lambda: {"ID": "fedora"})
        monkeypatch.setattr("platform.system", lambda: name)
        monkeypatch.setattr("platform.machine", lambda: machine)

    return system


@pytest.fixture
def linux(system, server, toolchain, script, write, tmp_path):
    """Publishes an archive whose Gecode, like the makers', starts only with the bundle's libraries."""

    def publish(needs="libQt6Gui.so.6"):
        system("Linux")
        gecode = toolchain.solver("gecode")
        script(
            f"{LINUX}/bin/minizinc",
            '[ -z "$LD_LIBRARY_PATH" ] || exit 1\nexport MZN_SOLVER_PATH="${0%/*}/../solvers"\n'
            f'exec {shlex.quote(str(toolchain.executable))} "$@"',
        )
        script(
            f"{LINUX}/bin/fzn-gecode",
            f'[ -f "$LD_LIBRARY_PATH/{needs}" ] && exec {shlex.quote(str(gecode.executable))} "$@"\n'
            f'echo "error while loading shared libraries: {needs}" >&2; exit 127',
        )
        entry = gecode.configuration | {"executable": "../bin/fzn-gecode", "mznlib": str(gecode.library)}
        write(f"{LINUX}/solvers/gecode.msc", json.dumps(entry))
        write(f"{LINUX}/lib/libQt6Gui.so.6", "")
        archive = write(f"releases/{VERSION}/{LINUX}.tgz", "")
        with tarfile.open(archive, "w:gz") as contents:
            contents.add(tmp_path / LINUX, LINUX)
        write(archive.with_suffix(".sha256"), f"{digest(archive)}  {archive.name}\n")
        return archive

    return publish


def digest(path):
    return hashlib.sha256(path.read_bytes()).hexdigest()


def assert_ready(write):
    assert find_toolchain().executable.parent == cache_path() / f"bundle-{VERSION}" / "bin"
    assert pyslide.solve(write("m.mzn", "var 1..1: x;")).solutions == [{"x": 1}]


def refusal(capsys):
    assert cli.main(["setup"]) == 2
    assert [path.name for path in cache_path().glob("*")] in ([], [".lock"])
    return capsys.readouterr().err


def test_linux_gets_the_archive_once(linux, server, write, monkeypatch):
    monkeypatch.delenv("LD_LIBRARY_PATH", raising=False)
    linux()
    for words in (["setup"], ["setup", "--bundle"]):
        assert cli.main(words) == 0
    assert server.asked == [f"/{VERSION}/{LINUX}.sha256", f"/{VERSION}/{LINUX}.tgz"]
    assert find_toolchain().solver("gecode").executable.is_relative_to(cache_path())
    assert_ready(write)


def test_a_download_that_is_wrong_or_missing_leaves_nothing(linux, server, capsys, monkeypatch):
    archive = linux()
    server.breaks_after = 200
    assert "broke off after 200 of" in refusal(capsys)
    server.breaks_after = None
    with monkeypatch.context() as small:
        small.setattr(download, "_LARGEST_FILE", 200)
        assert "larger than the limit" in refusal(capsys)
    archive.write_bytes(archive.read_bytes() + b"!")
    assert f"has the SHA-256 checksum {digest(archive)}, but its makers give" in refusal(capsys)
    archive.with_suffix(".sha256").write_text("<html>Sign in to the network</html>")
    assert "holds no SHA-256 checksum" in refusal(capsys)
    archive.with_suffix(".sha256").unlink()
    assert f"{LINUX}.sha256: File not found\nOr install MiniZinc from" in refusal(capsys)


def test_a_solver_that_does_not_start_shows_its_own_error(linux, capsys, monkeypatch):
    monkeypatch.delenv("LD_LIBRARY_PATH", raising=False)
    linux(needs="libEGL.so.1")
    assert "error while loading shared libraries: libEGL.so.1\nThe bundle's Gecode needs" in refusal(capsys)


def test_so_does_one_that_was_there_before(system, bare_machine, minizinc_like, fake_solver, capsys):
    system("Linux")
    minizinc_like(bare_machine)
    fake_solver("gecode", "echo 'no libEGL.so.1 here' >&2; exit 127")
    assert cli.main(["setup"]) == 2
    assert "cannot be used: gecode fails on a trial model: no libEGL.so.1 here" in capsys.readouterr().out


def test_macos_gets_the_disk_image(system, server, bare_machine, script, minizinc_like, write, tmp_path):
    system("Darwin", "arm64")
    minizinc_like(tmp_path / "image" / "MiniZincIDE.app" / "Contents" / "Resources")
    with tarfile.open(write(f"releases/{VERSION}/MiniZincIDE-{VERSION}-bundled.dmg", ""), "w") as image:
        image.add(tmp_path / "image", ".")
    mounting = """case $1 in
        attach) mkdir "$5" && tar -xf "$6" -C "$5";;
        detach) rm -r "$3" && touch "$HOME/detached";;
    esac"""
    script(bare_machine / "hdiutil", mounting)
    script(bare_machine / "ditto", 'mkdir -p "$2" && cp -R "$1/." "$2"')
    assert cli.main(["setup"]) == 0
    assert (tmp_path / "a user's home" / "detached").exists()
    assert_ready(write)


def test_windows_runs_the_installer_for_one_user(
    system, server, script, minizinc_like, write, tmp_path, capsys
):
    system("Windows", "AMD64")
    program = shlex.quote(str(minizinc_like(tmp_path / "packed")))
    installer = script(
        f"releases/{VERSION}/{WINDOWS}.exe",
        'case "$*" in */VERYSILENT*/CURRENTUSER*) ;; *) exit 1;; esac; for last; do :; done\n'
        f'mkdir -p "${{last#/DIR=}}" && cp {program} "${{last#/DIR=}}/minizinc.exe"',
    )
    certutil = (
        f"SHA256 hash of {installer.name}:\r\n{digest(installer)}\r\nCertUtil: -hashfile command completed."
    )
    write(installer.with_suffix(".sha256"), certutil)
    assert cli.main(["setup"]) == 0
    assert "$env:PATH = '" in capsys.readouterr().out
    assert_ready(write)


@pytest.mark.parametrize(
    ("name", "folder"),
    [
        ("Linux", "MiniZincIDE-2.10.0-bundle-linux-x86_64/bin"),
        ("Darwin", "Applications/MiniZincIDE.app/Contents/Resources"),
        ("Windows", "AppData/Local/Programs/MiniZinc"),
    ],
)
def test_an_installed_bundle_is_used(system, server, home, minizinc_like, monkeypatch, name, folder):
    system(name)
    monkeypatch.setenv("LOCALAPPDATA", str(home / "AppData" / "Local"))
    minizinc_like(home / "MiniZincIDE-2.9.7-bundle-linux-x86_64" / "bin")
    installed = minizinc_like(home / folder)
    assert cli.main(["setup"]) == 0
    assert (find_toolchain().executable, server.asked) == (installed, [])


def test_a_machine_with_no_bundle_is_told_so(system, server, capsys):
    system("Linux", "riscv64")
    assert "no bundle for Linux on riscv64" in refusal(capsys)
    assert not shutil.which("minizinc")
