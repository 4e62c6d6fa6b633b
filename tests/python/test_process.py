"""The library is a good guest: signals, threads, forks, memory, and what the computer lacks."""

import os
import platform
import subprocess
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

import modfair
from support import HARD, run_script


def test_ctrl_c_ends_a_long_solve():
    assert run_script(HARD, """
        import os, signal
        signal.signal(signal.SIGINT, signal.default_int_handler)
        modfair._native.call._GRACE_MILLISECONDS = 300_000
        try:
            modfair.solve(hard, time_limit=3600, progress=lambda line: "edits" in line and os.kill(os.getpid(), signal.SIGINT))
        except KeyboardInterrupt as interrupt:
            print(interrupt.result.stop_reason, len(interrupt.result.membership), modfair.solve([(1, 2), (2, 3)]).edits)
    """) == "cancelled 150 1"


def test_calls_from_threads_run_side_by_side_and_keep_apart():
    scope, both = {}, threading.Barrier(2, timeout=300)
    exec(HARD, scope)

    def meet(line):
        both.wait()
        raise LookupError(line)

    with ThreadPoolExecutor(4) as pool:
        endless = [pool.submit(modfair.solve, scope["hard"], threads=1, time_limit=3600, progress=meet) for _ in range(2)]
        loops = list(pool.map(lambda count: modfair.solve([(v, v) for v in range(count)]).notes[0], range(2, 40)))
    assert loops == [f"Dropped {count} loops." for count in range(2, 40)]
    assert [type(future.exception()) for future in endless] == [LookupError] * 2


def test_progress_can_be_shown_and_is_wiped(capsys):
    scope = {}
    exec(HARD, scope)
    modfair.solve(scope["hard"], threads=1, time_limit=4, progress=True)
    shown = capsys.readouterr().err
    assert "Ctrl-C stops" in shown and shown.endswith(" \r")


@pytest.mark.parametrize("method", ["fork", "spawn", "forkserver"])
def test_workers_solve_while_their_parent_does(method):
    assert run_script(HARD, f"""
        import multiprocessing, threading, time
        started = threading.Event()
        keywords = dict(threads=2, time_limit=3600, progress=lambda line: started.set())
        threading.Thread(target=modfair.solve, args=[hard], kwargs=keywords, daemon=True).start()
        started.wait()
        with multiprocessing.get_context("{method}").Pool(2) as pool:
            paths = [[(v, v + 1) for v in range(n)] for n in range(2, 200)]
            print([result.edits for result in pool.map(modfair.solve, paths)] == [n // 2 for n in range(2, 200)])
    """) == "True"


def test_a_fork_of_a_fork_solves_and_exits():
    assert run_script("""
        import os, sys
        for depth in range(3):
            print(modfair.solve([(1, 2), (2, 3)]).edits, end="", flush=True)
            if os.fork():
                sys.exit(os.wait()[1] != 0)
    """) == "111"


def test_a_fork_that_cannot_load_a_copy_names_the_remedy():
    assert "spawn" in run_script("""
        import os
        modfair.solve([])
        del os.memfd_create
        if os.fork():
            os.wait()
        else:
            try:
                modfair.solve([])
            except RuntimeError as error:
                print(error)
    """)


def test_a_thousand_calls_leak_nothing():
    # Each call carries 200 kB of names in, and 400 kB out, so keeping either would cost hundreds of megabytes.
    megabytes, descriptors, threads = map(int, run_script("""
        import os
        pairs = [(f"{v:0200}", f"{v + 1:0200}") for v in range(0, 1000, 2)]

        def used(calls):
            for call in range(calls):
                try:
                    modfair.solve(pairs, threads=1, delta=0 if call % 2 else None)
                except modfair.BadInput:
                    pass
            pages = int(open("/proc/self/statm").read().split()[1])
            return pages * os.sysconf("SC_PAGESIZE") >> 20, len(os.listdir("/proc/self/fd")), len(os.listdir("/proc/self/task"))

        before = used(100)
        print(*(after - first for first, after in zip(before, used(1000))))
    """).split())
    assert megabytes < 40 and descriptors == 0 and threads <= 2


@pytest.mark.skipif(platform.machine() != "x86_64", reason="Only x86-64 has processors that lack the instructions.")
def test_a_processor_without_avx2_gets_a_message():
    assert "lacks avx2" in run_script("""
        try:
            modfair.solve([])
        except RuntimeError as error:
            print(error)
    """, env={**os.environ, "GLIBC_TUNABLES": "glibc.cpu.hwcaps=-AVX2"})


def test_without_openssl_only_what_needs_it_is_refused(tmp_path):
    # The loader stops at the first file of a name, and an empty one is no library.
    for version in ["3", "1.1", "1.0.2", "1.0.0", "10"]:
        (tmp_path / f"libssl.so.{version}").touch()
    assert run_script(f"""
        for keywords in [dict(certificate="{tmp_path}/proof.json"), dict(out="{tmp_path}/a.html"), dict(out="{tmp_path}/a.csv")]:
            try:
                print(modfair.solve([(1, 2), (2, 3)], **keywords).edits)
            except OSError as error:
                print("OpenSSL" in str(error))
    """, env={**os.environ, "LD_LIBRARY_PATH": str(tmp_path)}).split() == ["True", "True", "1"]


def test_the_library_needs_only_the_c_library():
    library = os.path.join(os.path.dirname(modfair.__file__), "libmodfair.so")
    needed = [line.split()[0] for line in subprocess.check_output(["ldd", library], text=True).splitlines() if "=>" in line]
    assert "libc.so.6" in needed and set(needed) <= {"libc.so.6", "libm.so.6", "libdl.so.2", "libpthread.so.0", "librt.so.1"}
