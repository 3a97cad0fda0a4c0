"""The wheel's command ends as the binary does."""

import http.client
import json
import os
import signal
import subprocess
import sys
from pathlib import Path
from subprocess import PIPE
from urllib.parse import urlsplit

from samples import COMMAND, PUZZLES, latin_squares, run

import cagework


def start(*arguments: str) -> subprocess.Popen[bytes]:
    # A shell has a job in the background ignore Ctrl-C, and its children would too.
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        command = [*COMMAND, *arguments]
        return subprocess.Popen(command, stdin=PIPE, stdout=PIPE, stderr=PIPE)
    finally:
        signal.signal(signal.SIGINT, handler)


def test_exit_statuses() -> None:
    endless = cagework.to_text(latin_squares(9))
    assert run("solve", PUZZLES / "six.txt").returncode == 0
    assert run("solve", PUZZLES / "typo.txt").returncode == 1
    assert run("solve", "--nonsense").returncode == 2
    assert run("solve", "--count", "--max-nodes", "9", stdin=endless).returncode == 3
    failed = run("generate", "--size", "30", "--count", "9", "--timeout", "0.001")
    assert (failed.returncode, failed.stdout) == (3, "")


def test_it_knows_its_name_and_version() -> None:
    assert run("--version").stdout == f"cagework {cagework.__version__}\n"
    assert "Usage: cagework " in run("--help").stdout


def test_a_file_name_need_not_be_utf8(tmp_path: Path) -> None:
    path = tmp_path / os.fsdecode(b"\xff.txt")
    path.write_bytes((PUZZLES / "six.txt").read_bytes())
    assert json.loads(run("solve", "--json", path).stdout)["status"] == "unique"


def test_a_closed_pipe_is_quiet() -> None:
    with start("generate", "--size", "5", "--seed", "1", "--count", "1000000000") as it:
        assert it.stdout.readline()
        it.stdout.close()
        assert (it.stderr.read(), it.wait()) == (b"", 0)


def test_ctrl_c_kills_a_search() -> None:
    with start("solve", "--count", "--json") as solver:
        solver.stdin.write(b"3:f_6,a6a6a6\n")
        solver.stdin.flush()
        assert json.loads(solver.stdout.readline())["count"] == 12
        solver.stdin.write(cagework.to_text(latin_squares(9), "keen").encode())
        solver.stdin.flush()
        solver.send_signal(signal.SIGINT)
        assert (solver.stderr.read(), solver.wait()) == (b"", -signal.SIGINT)


def test_ctrl_c_is_quiet_while_the_package_loads() -> None:
    # This starts the command as the wheel's script does.
    script = """
import signal, sys
signal.signal(signal.SIGINT, signal.default_int_handler)
def interrupt(event, details):
    if event == "import" and details[0] in ("cagework._native", "dataclasses"):
        signal.raise_signal(signal.SIGINT)
sys.addaudithook(interrupt)
from cagework.__main__ import main
main()
"""
    ended = subprocess.run([sys.executable, "-c", script], capture_output=True)
    assert (ended.stderr, ended.returncode) == (b"", -signal.SIGINT)


def test_it_serves_until_ctrl_c() -> None:
    with start("serve", "--port", "0") as server:
        try:
            address = urlsplit(server.stdout.readline().decode())
            connection = http.client.HTTPConnection(address.netloc)
            connection.request("GET", "/")
            assert b"<title>" in connection.getresponse().read()
        finally:
            server.send_signal(signal.SIGINT)
        assert (server.stderr.read(), server.wait()) == (b"", -signal.SIGINT)
