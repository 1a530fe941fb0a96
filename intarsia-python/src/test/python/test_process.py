import concurrent.futures
import os
import signal
import stat
import subprocess
import sys
import time
from pathlib import Path

import intarsia
import pytest
from intarsia import _connection, _process
from pictures import assert_same, noise

pytestmark = pytest.mark.skipif(not Path("/proc/self/stat").exists(), reason="processes are watched through /proc")

PRELUDE = """
import multiprocessing, os, signal, sys, threading, time
import numpy as np

def codec(seed=0):
    import intarsia
    from intarsia import _connection
    array = np.random.default_rng(seed).integers(0, 9, (40, 50))
    assert (intarsia.decode(intarsia.encode(array, effort=1)) == array).all()
    with _connection.borrow() as connection:
        return int(connection.call("pid")[0])

def slow():
    import intarsia
    intarsia.encode(np.random.default_rng(0).integers(0, 99, (1, 2000, 2000, 3), "u1"), quality=90, effort=9, threads=1)
"""


def start(tmp_path, body, **environment):
    script = tmp_path / "program.py"
    script.write_text(PRELUDE + "if __name__ == '__main__':\n" + "".join(f"    {line}\n" for line in body))
    command = [sys.executable, "-u", "-W", "error", script]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    return subprocess.Popen(command, env={**os.environ, **environment}, start_new_session=True, **pipes)


def run(tmp_path, body, **environment):
    program = start(tmp_path, body, **environment)
    output, errors = program.communicate(timeout=300)
    assert (errors, program.returncode) == ("", 0)
    return output.splitlines()


def status(pid):
    """The fields after the name; a process that has gone counts as a zombie."""
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2].split()
    except OSError:
        return ["Z"]


def eventually(holds):
    deadline = time.monotonic() + 60
    while not holds():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def cpu_ticks(pid):
    return sum(map(int, status(pid)[11:13]))


def is_idle(pid):
    before = cpu_ticks(pid)
    time.sleep(0.5)
    return cpu_ticks(pid) - before <= 2


def test_threads_do_not_mix_their_calls():
    def through(seed):
        array = noise((60 + seed, 90), "u2", seed)
        assert_same(intarsia.decode(intarsia.encode(array, effort=1)), array)

    with concurrent.futures.ThreadPoolExecutor(8) as pool:
        assert len(list(pool.map(through, range(100)))) == 100


@pytest.mark.parametrize("method", ["fork", "spawn", "forkserver"])
@pytest.mark.parametrize("before", ["pass", "print(codec())"])
def test_all_workers_of_all_epochs_share_one_process_that_ends_with_the_program(tmp_path, method, before):
    pids = run(
        tmp_path,
        [
            before,
            "for epoch in range(2):",
            f"    with multiprocessing.get_context('{method}').Pool(2) as pool:",
            "        print(*pool.map(codec, range(6), 1), sep='\\n')",
            "print(codec())",
        ],
    )

    assert len(pids) >= 13 and len(set(pids)) == 1
    eventually(lambda: status(pids[0])[0] == "Z")


def test_it_does_not_outlive_a_program_that_is_killed(tmp_path):
    with start(tmp_path, ["print(codec())", "slow()"]) as program:
        pid = int(program.stdout.readline())
        folder = Path(os.fsdecode(Path(f"/proc/{pid}/cmdline").read_bytes().split(b"\0")[-3]))
        program.kill()

        eventually(lambda: status(pid)[0] == "Z")
    assert not folder.exists()


def test_a_call_raises_if_it_dies_and_the_next_starts_another(tmp_path):
    lines = run(
        tmp_path,
        [
            "import intarsia",
            "lazy = intarsia.open(intarsia.encode([[7]]))",
            "first = codec()",
            "threading.Timer(0.5, os.kill, (first, signal.SIGKILL)).start()",
            "try: slow()",
            "except intarsia.IntarsiaError as failure: print(failure)",
            "print(codec() != first, lazy[0, 0])",
        ],
    )

    assert lines == ["the codec's process has died; the next call starts another", "True 7"]


def test_ctrl_c_stops_the_work_and_leaves_the_package_usable(tmp_path):
    body = ["print(codec())", "try: slow()", "except KeyboardInterrupt: print(codec())", "time.sleep(300)"]
    with start(tmp_path, ["signal.signal(signal.SIGINT, signal.default_int_handler)", *body]) as program:
        try:
            pid = int(program.stdout.readline())
            before = cpu_ticks(pid)
            eventually(lambda: cpu_ticks(pid) > before + 50)
            os.killpg(program.pid, signal.SIGINT)

            assert int(program.stdout.readline()) == pid
            eventually(lambda: is_idle(pid))
        finally:
            program.kill()


def test_a_picture_too_large_for_the_heap_raises(tmp_path):
    body = [
        "first = codec()",
        "try: slow()",
        "except MemoryError as failure: print(failure)",
        "print(codec() == first)",
    ]
    lines = run(tmp_path, body, INTARSIA_JAVA_OPTS="-Xmx40m", JAVA_TOOL_OPTIONS="-XX:+UseG1GC")

    assert "heap" in lines[0] and lines[1] == "True"


def test_a_runtime_that_cannot_start_says_why(tmp_path):
    body = ["import intarsia", "try: codec()", "except intarsia.IntarsiaError as failure: print(failure)"]

    assert "NoSuchFlag" in run(tmp_path, body, INTARSIA_JAVA_OPTS="-XX:+NoSuchFlag")[0]


def test_only_its_user_can_reach_it_and_it_has_no_port():
    with _connection.borrow() as connection:
        pid = int(connection.call("pid")[0])
    folder = _process._folder_of(os.getpid())
    links = {os.readlink(entry) for entry in Path(f"/proc/{pid}/fd").iterdir()}
    tables = (Path(f"/proc/{pid}/net/{name}") for name in ("tcp", "tcp6", "udp", "udp6"))
    ports = {f"socket:[{line.split()[9]}]" for t in tables if t.exists() for line in t.read_text().splitlines()[1:]}

    assert (stat.S_IMODE(folder.stat().st_mode), folder.stat().st_uid) == (0o700, os.geteuid())
    assert any(link.startswith("socket:") for link in links) and links.isdisjoint(ports)
    folder.chmod(0o755)
    try:
        with pytest.raises(intarsia.IntarsiaError, match="not a private folder"):
            _process.connect()
    finally:
        folder.chmod(0o700)
