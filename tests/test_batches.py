"""Real processes: several jobs, a Dask cluster, signals, pipes and terminals."""

import os
import pty
import signal
import sys
import termios
from concurrent.futures import Future
from itertools import count, islice

import pytest

from app import writing
from app.batches import Task, blocks, in_order
from app.reading import Source
from grammars.errors import TeulError
from tests import command_line
from tests.command_line import ROOT, start

teul = command_line.teul

FROZEN = ROOT / "tests" / "data" / "format-1"
CORRECTIONS = ("--pack", FROZEN / "pack", "--glossary", FROZEN / "glossary.csv", "--format", "jsonl")
TEXT = "".join(f"학생 {number}명이 화학 무기 문제를 풀었다.\n\n" for number in range(2, 150))


def test_processes_and_a_cluster_give_what_one_process_gives(teul):
    distributed = pytest.importorskip("distributed")
    alone = teul("translate", *CORRECTIONS, stdin=TEXT)
    assert "gas shell issue" in alone.out
    assert teul("translate", *CORRECTIONS, "--jobs", 2, stdin=TEXT) == alone
    options = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "worker_dashboard_address": "127.0.0.1:0"}
    with distributed.LocalCluster(n_workers=2, threads_per_worker=2, **options) as cluster:
        on_cluster = teul("translate", *CORRECTIONS, "--scheduler", cluster.scheduler_address, stdin=TEXT)
    assert on_cluster[:2] == alone[:2]


def test_a_file_read_in_blocks_gives_what_its_lines_give_singly(teul, translator, tmp_path):
    lines = ["그녀는 왔다. 그리고 웃었다.", "", "웃었다.", "plain text", *TEXT.splitlines()]
    (tmp_path / "text").write_text("\n".join(lines) + "\n", "utf-8")
    singly = [translator.translate_line(line).translation for line in lines]
    assert teul("translate", tmp_path / "text").out.splitlines() == singly


def test_the_lines_before_an_unreadable_one_still_make_a_block():
    def lines():
        yield from ("first", "second")
        raise TeulError("unreadable")

    read = blocks(lines())
    assert next(read) == ["first", "second"]
    with pytest.raises(TeulError):
        next(read)


def test_reading_stays_a_bounded_way_ahead_of_writing():
    read = count()

    def submit(chunk):
        future = Future()
        future.set_result([(task.lines, task.text) for task in chunk])
        return future

    endless = (Task(str, str(number)) for number in read)
    assert [text for _, text in islice(in_order(endless, submit, 4), 1000)] == [str(number) for number in range(1000)]
    assert next(read) < 1500


def test_a_mistake_found_by_a_worker_is_named(teul, tmp_path):
    (tmp_path / "bad.lex").write_text("문제 | noun | issue | problem\n", "utf-8")
    result = teul("translate", "--jobs", 2, "--pack", tmp_path)
    assert result.status == 1
    assert "bad.lex:1: unknown part of speech 'noun'" in result.err


def test_a_closed_pipe_is_quiet():
    with start("translate") as process:
        process.stdin.write(b"first\n")
        process.stdin.flush()
        assert process.stdout.readline() == b"first\n"
        process.stdout.close()
        process.stdin.write(b"second\n")
        process.stdin.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


@pytest.mark.parametrize(("number", "jobs"), [(signal.SIGINT, 2), (signal.SIGTERM, 1)])
def test_stopping_is_quiet_and_leaves_no_file(tmp_path, number, jobs):
    with start("translate", "--jobs", jobs, "--output", tmp_path / "out.txt") as process:
        process.stdin.write((b"x" * 99 + b"\n") * 1500)  # more than a pipe holds, so the work has begun
        process.stdin.flush()
        os.killpg(process.pid, number)
        assert (process.stderr.read(), process.wait()) == (b"", 128 + number)
    assert not list(tmp_path.iterdir())


def test_a_terminal_shows_progress(monkeypatch, tmp_path):
    (tmp_path / "in.txt").write_text("a\nb\nc\n")
    screen, device = pty.openpty()
    termios.tcsetwinsize(device, (24, 80))
    with open(device, "w") as terminal, open(screen, "rb", buffering=0) as shown:
        monkeypatch.setattr(sys, "stderr", terminal)
        monkeypatch.setattr(writing, "_QUIET_SECONDS", 0)
        with writing.progress([Source(tmp_path / "in.txt")]):
            assert b"0/3" in shown.read(4096)
