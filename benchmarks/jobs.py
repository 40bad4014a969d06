"""`teul translate --jobs 2` against one job, start-up apart; and time and memory for ten times the input.

    python benchmarks/jobs.py KOREAN_FILE

Start-up is taken out by timing the real command on the file once and ten times over, and subtracting. The speed-up is
a ratio of wall-clock times, so it means something only on an idle machine with two cores or more.
"""

import argparse
import os
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent


class Run(NamedTuple):
    wall: float
    cpu: float
    megabytes: float
    """The peak of the largest process."""
    output: bytes


def translate(text: bytes, jobs: int) -> Run:
    with TemporaryDirectory() as folder:
        source, target = Path(folder, "in.txt"), Path(folder, "out.txt")
        source.write_bytes(text)
        command = [sys.executable, "-m", "app", "translate", source, "--jobs", str(jobs), "--output", target]
        start = time.perf_counter()
        _, status, usage = os.wait4(subprocess.Popen(command, cwd=ROOT).pid, 0)
        wall = time.perf_counter() - start
        if status:
            sys.exit("teul translate failed")
        return Run(wall, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, target.read_bytes())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("file", type=Path, help="Korean in UTF-8, some hundreds of lines or more")
    text = parser.parse_args().file.read_bytes().rstrip() + b"\n"
    print(f"lines: {len(text.splitlines())}; load average before the run: {os.getloadavg()[0]:.1f}")
    runs = {(jobs, times): translate(text * times, jobs) for jobs in (1, 2) for times in (1, 10)}
    for (jobs, times), run in runs.items():
        print(f"jobs {jobs}, input x{times:<2}  {run.wall:6.1f} s  {run.cpu:6.1f} s of CPU  {run.megabytes:4.0f} MB")
    if any(run.output != runs[1, 1].output * times for (_, times), run in runs.items()):
        sys.exit("the outputs differ")
    wall, cpu = ({jobs: runs[jobs, 10][at] - runs[jobs, 1][at] for jobs in (1, 2)} for at in (0, 1))
    print(f"two jobs against one, start-up apart: {wall[1] / wall[2]:.2f} times as fast")
    print(f"CPU time of two jobs against one, start-up apart: {cpu[2] / cpu[1]:.2f} times")


if __name__ == "__main__":
    main()
