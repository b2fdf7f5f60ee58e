import shutil
import subprocess
import sys

import pytest

from pyslide import InputError
from pyslide.bench.families import FAMILIES
from pyslide.bench.results import Results
from support import ROOT
from tools.publish_benchmarks import publish


@pytest.fixture
def page(tmp_path):
    blocks = "".join(
        f"# {name}\n<!-- published: {name} -->\n<!-- end -->\n" for name in [*FAMILIES, "losses"]
    )
    (tmp_path / "page.md").write_text(blocks)
    return tmp_path / "page.md"


def stored(folder, *records):
    results = Results(folder / "results.jsonl")
    for one in records:
        results.add(one)
    return folder


def test_a_family_that_was_not_run_again_keeps_its_figures(page, record, roster_run, tmp_path):
    nurses = stored(tmp_path / "a", record("logic", 1, 1.0), record("fused", 1, 2.0))
    subprocess.run([sys.executable, "-m", "tools.publish_benchmarks", nurses, "--page", page], check=True)
    cactus = (tmp_path / "cactus.svg").read_text()
    publish(stored(tmp_path / "b", roster_run("slide-cg", 5, 1200), roster_run("cp-sat", 5, 1100)), page)
    assert "- **shift-scheduling**: cp-sat has a better answer" in page.read_text()
    publish(stored(tmp_path / "b", roster_run("slide-cg", 5, 1000)), page)
    text = page.read_text()
    assert "| gecode | fused | 1 | 1 | 1 | 1 | 2.00 times logic |" in text
    assert "- **nurse**: fused on gecode misses" in text
    assert "| 5 | 60 s | 1,000 | 1,000 | 1,100 |" in text
    assert "1,200" not in text and "**shift-scheduling**" not in text
    assert (
        (tmp_path / "cactus.svg").read_text() == cactus and "![" in text and (tmp_path / "gaps.svg").exists()
    )


def test_nothing_is_published_from_no_results_or_faulty_ones(page, record, tmp_path):
    before = page.read_text()
    with pytest.raises(InputError, match="no results"):
        publish(tmp_path / "run", page)
    with pytest.raises(InputError, match="fused on gecode: wrong"):
        publish(stored(tmp_path / "run", record("fused", 1, 1.0, status="wrong")), page)
    assert page.read_text() == before


def test_the_projects_page_has_a_block_for_every_family(record, tmp_path):
    page = shutil.copy(ROOT / "docs" / "benchmarks.md", tmp_path / "page.md")
    publish(stored(tmp_path / "run", *(record("fused", 1, 1.0, family=name) for name in FAMILIES)), page)
    assert page.read_text(encoding="utf-8").count("on an abacus") == len(FAMILIES)


def test_the_readme_gets_every_instance_that_both_solvers_ran(page, roster_run, tmp_path):
    readme = shutil.copy(ROOT / "README.md", tmp_path / "README.md")
    ours = [roster_run("slide-cg", 1, 1000, 2.0), *(roster_run("slide-cg", n, 1020) for n in (3, 11, 13))]
    peer = [roster_run("cp-sat", 1, 1000), roster_run("cp-sat", 3, 1010), roster_run("cp-sat", 11, None)]
    publish(stored(tmp_path / "run", *ours, *peer), page, readme)
    text = readme.read_text(encoding="utf-8")
    assert "| Instance | 1 | 3 | 11 |\n" in text
    assert "| slide-cg | 1,000\\* | 1,020 | 1,020 |\n| CP-SAT | 1,000 | 1,010 | none |\n" in text
    assert "After 60 s on an abacus, `slide-cg` has the lower penalty on 1 of 3, and CP-SAT on 1." in text
