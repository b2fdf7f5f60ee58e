from typing import NamedTuple

import pytest

from pyslide.cli import main


class Finished(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def command(capsys, tmp_path, monkeypatch):
    """Runs the command line in a scratch folder. With `rules`, that text is first saved as rules.toml."""
    monkeypatch.chdir(tmp_path)

    def run(*words, rules=None):
        if rules is not None:
            (tmp_path / "rules.toml").write_text(rules, encoding="utf-8")
        return Finished(main(list(map(str, words))), *capsys.readouterr())

    return run
