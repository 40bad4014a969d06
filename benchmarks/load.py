"""Load on `teul serve` over loopback: no answer may be lost, or differ from the one that its request gets alone.

python benchmarks/load.py KOREAN_LINES [--requests 10000] [--clients 32] [--workers 1]
"""

import argparse
import json
import re
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from http.client import HTTPConnection, HTTPException
from pathlib import Path
from typing import NamedTuple

DISTINCT = 200
LONG = 100_000


class Answer(NamedTuple):
    status: int
    body: bytes
    seconds: float


@contextmanager
def served(workers: int) -> Iterator[int]:
    """The port of a service whose workers are all warm."""
    command = [sys.executable, "-m", "app", "serve", "--port", "0", "--workers", str(workers)]
    with tempfile.TemporaryDirectory() as folder:
        log = Path(folder, "log")
        with log.open("w") as errors, subprocess.Popen(command, cwd=Path(__file__).parent.parent, stderr=errors) as run:
            try:
                while True:
                    text = log.read_text()
                    if text.count("startup complete") == workers and (found := re.search(r"127.0.0.1:(\d+)", text)):
                        break
                    if run.poll() is not None:
                        sys.exit(text)
                    time.sleep(0.1)
                yield int(found[1])
            finally:
                run.terminate()


def body_of(text: str, **more: object) -> bytes:
    return json.dumps({"q": text, "source": "ko", "target": "en", **more}).encode()


def requests_from(lines: list[str]) -> list[bytes]:
    """Each line plain, and every fourth also with a glossary of its own, which must reach no other request."""
    glossaries = [
        body_of(line, glossary=dict.fromkeys(re.findall("[가-힣]{2}", line)[:1], f"term{number}"))
        for number, line in enumerate(lines[::4])
    ]
    return [*map(body_of, lines), *glossaries]


def client(port: int, bodies: list[bytes | None]) -> list[Answer]:
    """One request after another on one connection. None asks for /health."""
    answers = []
    with closing(HTTPConnection("127.0.0.1", port, timeout=600)) as connection:
        for body in bodies:
            started = time.perf_counter()
            try:
                route = ("POST", "/translate") if body else ("GET", "/health")
                connection.request(*route, body, {"Content-Type": "application/json"})
                response = connection.getresponse()
                answers.append(Answer(response.status, response.read(), time.perf_counter() - started))
            except (OSError, HTTPException):
                connection.close()
                answers.append(Answer(0, b"", time.perf_counter() - started))
    return answers


def latency(answers: list[Answer]) -> str:
    cuts = statistics.quantiles([answer.seconds * 1000 for answer in answers], n=100, method="inclusive")
    return f"p50 {cuts[49]:.1f} ms, p99 {cuts[98]:.1f} ms"


def under_load(port: int, bodies: list[bytes], requests: int, clients: int) -> bool:
    alone = client(port, list(bodies))
    print(f"alone: {len(bodies)} requests, {latency(alone)}")
    shares = [[number % len(bodies) for number in range(first, requests, clients)] for first in range(clients)]
    started = time.perf_counter()
    with ThreadPoolExecutor(clients) as pool:
        answered = list(pool.map(lambda share: client(port, [bodies[number] for number in share]), shares))
    seconds = time.perf_counter() - started
    pairs = [pair for share, got in zip(shares, answered, strict=True) for pair in zip(share, got, strict=True)]
    lost = sum(answer.status != 200 for _, answer in pairs)
    different = sum(answer.status == 200 and answer.body != alone[number].body for number, answer in pairs)
    print(
        f"{clients} clients: {len(pairs)} requests, {lost} lost, {different} different, "
        f"{latency([answer for _, answer in pairs])}, {len(pairs) / seconds:.0f} a second"
    )
    return not (lost or different)


def beside_a_long_request(port: int, lines: list[str]) -> bool:
    text = "\n".join(lines)
    with ThreadPoolExecutor(1) as pool:
        long = pool.submit(client, port, [body_of((text * (LONG // len(text) + 1))[:LONG])])
        probes: list[Answer] = []
        while not long.done() or len(probes) < 4:
            probes += client(port, [None, body_of(lines[0])])
            time.sleep(0.05)
    print(f"beside {LONG:,} characters, which took {long.result()[0].seconds:.1f} s:")
    print(f"  /health {latency(probes[::2])}; one line {latency(probes[1::2])}")
    return all(answer.status == 200 for answer in [*probes, *long.result()])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("text", type=Path, help=f"Korean text; its first {DISTINCT} lines are sent")
    parser.add_argument("--requests", type=int, default=10_000)
    parser.add_argument("--clients", type=int, default=32)
    parser.add_argument("--workers", type=int, default=1)
    args = parser.parse_args()
    lines = [line for line in args.text.read_text(encoding="utf-8").splitlines() if line.strip()][:DISTINCT]
    with served(args.workers) as port:
        sound = under_load(port, requests_from(lines), args.requests, args.clients)
        return 0 if beside_a_long_request(port, lines) and sound else 1


if __name__ == "__main__":
    sys.exit(main())
