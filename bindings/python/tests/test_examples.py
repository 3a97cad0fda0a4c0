"""The docs' examples, the notebook and the Dask example."""

import doctest
import json
import os
import re
import signal
import subprocess
import sys
import time
from pathlib import Path

import dask.config
import nbclient
import nbformat
import pytest
from distributed import Client, LocalCluster
from samples import PUZZLES, ROOT

import cagework

EXAMPLES = ROOT / "bindings" / "python" / "examples"


def run_examples(text: str, names: dict[str, object]) -> int:
    test = doctest.DocTestParser().get_doctest(text, names, "examples", None, 0)
    results = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(test)
    assert results.failed == 0
    return results.attempted


def test_the_page(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    (tmp_path / "puzzles").symlink_to(PUZZLES)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MPLBACKEND", "agg")
    page = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
    blocks = re.findall(r"```pycon\n(.*?)```", page, re.DOTALL)
    assert run_examples("\n".join(blocks), {}) == page.count(">>> ") > 0


def test_the_docstrings() -> None:
    texts = [
        cagework.__doc__,
        *(getattr(cagework, it).__doc__ for it in cagework.__all__),
    ]
    assert all(texts)
    assert sum(run_examples(text, dict(vars(cagework))) for text in texts) > 0


def test_the_notebook() -> None:
    notebook = nbformat.read(EXAMPLES / "papers.ipynb", as_version=4)
    nbclient.execute(notebook, cwd=str(EXAMPLES))
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    kinds = [kind for output in outputs for kind in output.get("data", [])]
    assert (kinds.count("image/png"), kinds.count("image/svg+xml")) == (7, 1)


def test_dask_gives_one_process_output_though_a_worker_is_killed() -> None:
    loopback = "127.0.0.1:0"
    cluster = LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=loopback,
        worker_dashboard_address=loopback,
        scheduler_kwargs={"dashboard": False},
    )
    flags = ["--size=6", "--seed=7", "--count=395", "--part=10", "--scheduler"]
    command = [sys.executable, EXAMPLES / "dask_set.py", *flags]
    with (
        # The scheduler may keep asking the dead worker for a result, for this long.
        dask.config.set({"distributed.comm.timeouts.connect": "10s"}),
        cluster,
        Client(cluster) as client,
        subprocess.Popen(
            [*command, cluster.scheduler_address], stdout=subprocess.PIPE
        ) as job,
    ):
        # The output is far more than a pipe holds, so the job cannot end until it is read.
        lines = [job.stdout.readline()]
        ids = client.run(os.getpid)
        while not any((held := client.has_what()).values()):
            time.sleep(0.01)
        busiest = max(held, key=lambda worker: len(held[worker]))
        os.kill(ids[busiest], signal.SIGKILL)
        lines += job.stdout.readlines()
    alone = cagework.generate(6, seed=7, count=395)
    assert [json.loads(line) for line in lines] == [it.to_dict() for it in alone]
    assert job.returncode == 0
