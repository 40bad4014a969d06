"""`teul serve` as a process: its workers, log, metrics and end."""

import json
import os
import re
import socket
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import quote, urlencode

import httpx
import pytest

from tests.test_service import CAME, KO_EN, translate

SERVE = [sys.executable, "-m", "app", "serve", "--port", "0"]
ROOT = Path(__file__).parent.parent


@contextmanager
def served(workers):
    environment = os.environ | {"TEUL_MAX_TEXTS": "2"}
    command = [*SERVE, "--workers", str(workers)]
    with subprocess.Popen(command, cwd=ROOT, env=environment, stderr=subprocess.PIPE, encoding="utf-8") as process:
        try:
            log = ""
            while log.count("startup complete") < workers or "running on" not in log:
                log += process.stderr.readline() or pytest.fail(log)
            yield process, int(re.search(r"http://127\.0\.0\.1:(\d+)", log)[1])
        finally:
            process.terminate()


@pytest.mark.parametrize("workers", [1, 2])
def test_from_start_to_sigterm(workers):
    with served(workers) as (process, port):
        url = f"http://127.0.0.1:{port}"
        with httpx.Client(base_url=url, headers={"Connection": "close"}, timeout=60, trust_env=False) as client:
            for _ in range(8):
                assert client.post("/translate", params={"q": CAME, **KO_EN}).json() == {"translatedText": "We came."}
            assert "TEUL_MAX_TEXTS" in translate(client, [CAME] * 3).text
            assert client.get(f"/{CAME}").status_code == 404
            metrics = client.get("/metrics").text
        assert 'teul_sentences_total{status="full"} 8.0' in metrics

        with socket.create_connection(("127.0.0.1", port)) as connection, connection.makefile("rb") as answer:
            query = urlencode({"q": CAME + " " * 90_000, **KO_EN}, quote_via=quote)
            connection.sendall(f"POST /translate?{query} HTTP/1.1\r\nHost: x\r\nConnection: close\r\n\r\n".encode())
            assert b"We came." in answer.read()

        body = json.dumps({"q": CAME, **KO_EN}).encode()
        with socket.create_connection(("127.0.0.1", port)) as connection, connection.makefile("rb") as answer:
            head = f"Content-Type: application/json\r\nContent-Length: {len(body)}\r\nExpect: 100-continue"
            connection.sendall(f"POST /translate HTTP/1.1\r\nHost: x\r\n{head}\r\n\r\n".encode())
            assert b"100" in answer.readline()
            process.terminate()
            log = ""
            while "Waiting for connections to close" not in log:
                log += process.stderr.readline() or pytest.fail(log)
            connection.sendall(body)
            assert b"We came." in answer.read()
        log += process.stderr.read()
        assert process.wait() == 0
    assert "/translate 200" in log
    assert not [text for text in ("우리", quote("우리"), "We came") if text in log + metrics]


@pytest.mark.parametrize("workers", ["1", "2"])
def test_a_missing_pack_is_reported_without_a_traceback(workers, tmp_path):
    command = [*SERVE, "--workers", workers, "--pack", str(tmp_path / "absent")]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8", timeout=120)
    assert (done.returncode, done.stderr) == (1, f"teul: {tmp_path / 'absent'}: a pack must be a folder\n")
