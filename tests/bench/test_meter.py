import subprocess
import sys

import pytest

from pyslide.bench.usage import meter, read_usage

# A parent and its child hold 100 MB each, until the meter has had several chances to look.
TWO_PROCESSES = """
import os, time
child = os.fork()
held = b"x" * (100 << 20)
time.sleep(2)
if child:
    os.wait()
"""


@pytest.mark.skipif(sys.platform != "linux", reason="the sum is read from /proc")
def test_memory_is_summed_over_the_processes(tmp_path):
    words = meter(tmp_path / "usage", 600, sum_memory=True)
    subprocess.run([*words, sys.executable, "-c", TWO_PROCESSES], check=True)
    assert 200 < read_usage(tmp_path / "usage").megabytes < 300


def test_the_commands_of_one_run_add_up(tmp_path):
    (tmp_path / "usage").write_text("2.0 1.5 30\n1.0 0.5 40\n")
    assert read_usage(tmp_path / "usage") == (3.0, 2.0, 40)
    subprocess.run([*meter(tmp_path / "usage", 600), sys.executable, "-c", ""], check=True)
    assert len((tmp_path / "usage").read_text().splitlines()) == 1
