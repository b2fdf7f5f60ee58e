import re

import pytest

from support import ROOT

PAGES = sorted([ROOT / "README.md", *ROOT.glob("docs/**/*.md")])


def prose(page):
    return re.sub(r"^```.*?^```$", "", page.read_text(encoding="utf-8"), flags=re.MULTILINE | re.DOTALL)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", re.sub(r"`[^`\n]*`", "", prose(page)))
    targets = [(page.parent / name if name else page, anchor) for name, anchor in links]
    broken = [
        (path, anchor)
        for path, anchor in targets
        if not path.exists() or (anchor and anchor not in anchors(path))
    ]
    assert broken == []


def missing_paths(text):
    """Those in backticks that start at one of the project's top folders."""
    paths = re.findall(r"`((?:docs|generator|models|mznlib|pyslide|tests|tools)/[\w./*-]*)`", text)
    return [path for path in paths if "SOLVER" not in path and not any(ROOT.glob(path))]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_named_paths_exist(page):
    assert missing_paths(prose(page)) == []


def test_a_missing_path_is_noticed():
    assert missing_paths("`mznlib/slide.mzn`, `mznlib/fzn_*.mzn` and `mznlib/gone.mzn`") == [
        "mznlib/gone.mzn"
    ]
